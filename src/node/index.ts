export { parseFile, streamFile } from "./parse";
