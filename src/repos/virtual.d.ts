/** `disk-stager.worker.ts`, bundled into one script. */
declare module 'virtual:stager' {
  const code: string;
  export default code;
}
