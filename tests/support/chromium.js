import { chromium } from "playwright-core";
import { installChromium } from "../../scripts/setup.mjs";

export function launchChromium() {
  return chromium.launch({ executablePath: installChromium(), args: ["--disable-gpu", "--disable-quic"] });
}
