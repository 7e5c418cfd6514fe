import type { Handler } from "yamlsuite";

interface Parcel {
  kilos: number;
  zone: "home" | "europe" | "world";
  express?: boolean;
}

const CENTS_A_KILO = { home: 150, europe: 400, world: 900 };
const DAYS = { home: 2, europe: 5, world: 12 };

function quote({ kilos, zone, express = false }: Parcel): { cents: number; days: number } {
  if (kilos <= 0 || kilos > 30) throw new RangeError(`cannot ship ${kilos} kg`);
  const cents = 300 + Math.ceil(kilos) * CENTS_A_KILO[zone];
  return express ? { cents: cents * 2, days: Math.ceil(DAYS[zone] / 3) } : { cents, days: DAYS[zone] };
}

export const quoteRow: Handler<Parcel> = ({ testInfo }) => quote(testInfo);
