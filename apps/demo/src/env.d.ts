declare module 'vega-datasets/volcano' {
  const volcano: { width: number; height: number; values: number[] };
  export default volcano;
}

interface ImportMetaEnv {
  /** Origins besides the workbench's own whose pages may drive it, with commas between them. */
  readonly VITE_WRAPPER_ORIGINS?: string;
}
