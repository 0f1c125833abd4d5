// fflate is one module, so a chunk has all of it that any chunk uses. With a query it is bundled apart, as these alone.
declare module 'fflate?stored' {
  export { Zip, ZipPassThrough } from 'fflate';
}
