// The script of a lesson that is saved as a file.

import { start, storedData } from "./page.js";

start(await storedData());
