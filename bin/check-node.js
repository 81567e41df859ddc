// Runs before the scripts of package.json, which on an old Node would fail without saying why.
import { exitWithAdvice, isRecentEnough } from "./suitable-node.js";

if (!isRecentEnough(process.versions.node)) exitWithAdvice();
