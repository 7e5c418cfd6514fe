/** The installed copy of yamlsuite that is running. */
export interface Runtime {
  version: string;
  /** Changes with any change to the code, and keys everything that is derived and cached. */
  build: string;
  /** The folder of the bundled files. */
  dir: string;
  /** What `import … from "yamlsuite"` gives. */
  library: object;
  /** Set for a run inside another program. It ends the URL of each of the run's modules, to keep them its own. */
  runQuery?: string;
}
