// npm runs this before it packs the project, and after it has installed it in a checkout or from a git URL.
import { prepare } from "./prepare.js";

prepare();
