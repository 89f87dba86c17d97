// Installs what the client is built from, unless it is there, and builds it into dist/.
// With --impatient it gives up on a slow registry; `swarm studio` then finishes the job when it is first needed.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";

const patience = process.argv.includes("--impatient") ? 12_000 : undefined;
const windows = process.platform === "win32";

function isInstalled() {
  const packagesOf = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {});
  const installed = packagesOf("node_modules/.package-lock.json");
  return Object.entries(packagesOf("package-lock.json")).every(
    ([path, wanted]) =>
      !path || wanted.dev || wanted.optional || wanted.devOptional || installed[path]?.version === wanted.version,
  );
}

function install() {
  const flags = ["ci", "--omit=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"];
  // Whoever waits for this script also waits for all who hold its output, so an npm that may be abandoned gets none.
  const stdio = patience ? "ignore" : "inherit";
  const npm = windows ? spawn(`npm ${flags.join(" ")}`, { stdio, shell: true }) : spawn("npm", flags, { stdio });
  const giveUp = () => (windows ? spawnSync("taskkill", ["/pid", `${npm.pid}`, "/t", "/f"]) : npm.kill("SIGKILL"));
  if (patience) setTimeout(giveUp, patience).unref();
  return new Promise((resolve) => npm.on("error", () => resolve(false)).on("exit", (code) => resolve(code === 0)));
}

rmSync("dist", { recursive: true, force: true });
if (!isInstalled() && !(await install())) {
  console.error("npm could not install the packages of the studio's client.");
  process.exit(1);
}

await (await import("vite")).build({ logLevel: "warn" });
