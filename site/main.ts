import "./playground/embed.ts";
import "./playground/playground.ts";
import { keepOffline } from "./offline/updates.ts";

void keepOffline();
