// The entry for the module tag. Only uPlot and the languages are fetched later.
import "./element.ts";
import { register } from "./register.ts";

register();
