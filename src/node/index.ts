export { parseFile, streamFile } from "./parse";
export { checkFile, type FileOptions, fileResolver } from "./check";
export { load } from "./load";
