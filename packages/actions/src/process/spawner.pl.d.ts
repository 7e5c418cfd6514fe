/** The text of spawner.pl. The bundler and vitest are both set up to import a `.pl` file as a string. */
declare const script: string;
export default script;
