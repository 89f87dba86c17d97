// Prints what the Khronos validator says of each GLB file named, as one JSON list.
import { readFileSync } from "node:fs";
import validator from "gltf-validator";

const reports = [];
for (const file of process.argv.slice(2)) {
  const { issues, info } = await validator.validateBytes(new Uint8Array(readFileSync(file)), { maxIssues: 20 });
  const problems = issues.messages.filter((message) => message.severity <= 1);
  reports.push({
    file,
    problems: problems.map(({ code, pointer, message }) => `${code} ${pointer ?? ""}: ${message}`),
    vertices: info?.totalVertexCount ?? 0,
    triangles: info?.totalTriangleCount ?? 0,
  });
}
console.log(JSON.stringify(reports));
process.exitCode = reports.some((report) => report.problems.length > 0) ? 1 : 0;
