import type { TestCase } from "@yamlsuite/core/model";
import type { ParamChoice } from "@yamlsuite/project/fixtures";
import { HookItem } from "@yamlsuite/project/plugins";
import type { Job, PlannedScenario } from "@yamlsuite/project/protocol";

/** An item with what the controller needs in order to run and report it. */
export class CollectedItem extends HookItem {
  testCase: TestCase | undefined;
  typeIndex: number | undefined;
  scenario: PlannedScenario | undefined;
  setup: PlannedScenario | undefined;
  description: string | undefined;
  /** The names that it destructures, if the controller has to know them. */
  fixtures: readonly string[] | undefined;
  params: ParamChoice | undefined;
  verdict: Job["verdict"];

  /** The same test, for one choice of fixture params. */
  variant(suffix: string, params: ParamChoice): CollectedItem {
    const item = new CollectedItem(this.path, { ...this, name: this.name + suffix, data: this.testCase?.data });
    const { testCase, typeIndex, scenario, setup, description, fixtures, verdict } = this;
    return Object.assign(item, { testCase, typeIndex, scenario, setup, description, fixtures, verdict, params });
  }
}
