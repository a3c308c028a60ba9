export { git } from "../../files/git.ts";
