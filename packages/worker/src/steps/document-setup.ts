// `$setup` and `$teardown`, which run once around a document's rows in each worker.
import type { Observed } from "@yamlsuite/core/audit";
import type { Revision, Verdict } from "@yamlsuite/core/judging";
import { failureText, isFailing, type Problem, type StepResult } from "@yamlsuite/core/model";
import type { Masker } from "@yamlsuite/core/secrets";
import { setupCase } from "@yamlsuite/core/steps";
import { runAs, type Plan, type Scope } from "@yamlsuite/project/fixtures";
import type { Job } from "@yamlsuite/project/protocol";
import { Attempt } from "../attempts/attempt.ts";
import { Context } from "../attempts/context.ts";
import type { SetUp } from "../attempts/set-up.ts";
import type { StepHosts } from "./step-hosts.ts";
import { TimedRun } from "./timed-run.ts";

export interface SetupOutcome {
  /** Why the rows cannot run. */
  refusal?: Verdict;
  saved: ReadonlyMap<string, unknown>;
  /** The saved values that are secrets, and a masker that knows them. */
  secrets: string[];
  masker: Masker;
  steps: StepResult[];
  /** Under `--audit`, its results. The first row that passes takes them along. */
  observed: Observed[];
  /** What `--update` is to write, and the mismatch to report if it cannot. The first row takes it along. */
  pending?: { updates: Revision["updates"]; verdict: Verdict };
}

export interface SetupTools {
  hosts: StepHosts;
  setUp: SetUp;
  report(problem: Problem): void;
  onSecrets(job: Job, secrets: string[]): void;
}

function teardownProblem({ file }: Job, { failure }: Verdict): Problem {
  const place = failure!.step;
  return {
    severity: "error",
    file: place?.file ?? file,
    line: place?.line,
    testFile: file,
    message: failureText(failure!),
    failure,
  };
}

/** `first` is the attempt that needs it first, and whose time limit it runs under. */
export async function runDocumentSetup(
  tools: SetupTools,
  first: Attempt,
  plan: Plan,
  scope: Scope,
): Promise<SetupOutcome> {
  const { hosts, setUp, report } = tools;
  const { environment, setup } = hosts.tools;
  const { job } = first;
  const { scenario, fixtures, credentials } = job.setup!;
  // Its folder, cookies and fixtures are its own, and last as long as the scope. What it prints goes to the test in flight.
  const attempt = new Attempt({ ...job, name: "$setup", xfail: undefined }, first.runId, { flush() {} });
  attempt.isClosed = true;
  attempt.observed = first.observed && [];
  attempt.mayUpdate = environment.config.getOption("--update");
  const context = new Context(environment.config, attempt, setup);
  await setUp.fixtures(attempt, plan, scope, context);

  const secrets: string[] = [];
  const onSecrets = (more: string[]): void => {
    secrets.push(...more);
    tools.onSecrets(job, more);
  };
  const timed = new TimedRun(hosts, setupCase(job.file, scenario), {
    attempt,
    context,
    fixtures,
    credentials,
    onSecrets,
  });
  scope.deferSelfTimed("the $teardown steps", async (seconds, announce) => {
    const faults = await runAs(attempt, () => timed.cleanUp(seconds, announce));
    for (const fault of faults) report(teardownProblem(job, environment.describer.polishVerdict(fault)));
  });

  const { run } = timed;
  const stepsSoFar = (): StepResult[] => run.steps?.filter(({ phase }) => phase === "setup") ?? [];
  const verdict = await new Promise<Verdict>((resolve) => {
    first.steps = {
      interrupt(given) {
        const named = run.interrupt(given);
        attempt.interrupt(named);
        resolve(named);
        return named;
      },
      needsCleanUp: () => false,
      cleanUp: async () => [],
      complete: (judged) => ({ ...judged, steps: stepsSoFar() }),
    };
    void runAs(attempt, async () => run.run(attempt.signal)).then(resolve);
  });

  const { saved, updates } = run;
  const steps = stepsSoFar();
  const outcome = {
    saved,
    secrets,
    masker: timed.masker,
    steps,
    observed: run.observed.filter((each) => each !== "left out"),
  };
  if (verdict.outcome === "passed") return outcome;
  const unmended = steps.filter(({ outcome }) => outcome !== "passed").length - updates.length;
  if (isFailing(verdict.outcome) && updates.length > 0 && unmended === 0)
    return { ...outcome, pending: { updates, verdict } };
  return { ...outcome, refusal: verdict };
}
