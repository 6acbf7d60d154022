import "./playground/playground.ts";
