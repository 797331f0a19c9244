/** Solves a diaphragm, finds the thickness that halves its stress, and shows a refusal. */
import { connect, replyTo, type Schemas } from "./client.js";

const plated = connect(process.env.PLATED_URL ?? "http://127.0.0.1:8080", process.env.PLATED_API_KEY);

const diaphragm: Schemas["CircularPlateBendingRequest"] = {
  units: "mm",
  radius: 100,
  edge: "clamped",
  section: { thickness: 1, E: "200 GPa", nu: 0.3 },
  load: { pressure: "2 bar" },
};

const reply = await replyTo(plated.POST("/v1/circular-plate/bending", { body: diaphragm }));
console.log(`deflection: ${reply.max_deflection.value.toFixed(3)} ${reply.units.length}`);
console.log(`stress: ${reply.max_stress.value.toFixed(1)} ${reply.units.stress}`);
for (const { code, message } of reply.warnings) console.log(`warning ${code}: ${message}`);

const sized = await replyTo(
  plated.POST("/v1/size", {
    body: {
      solve: "circular-plate/bending",
      request: diaphragm,
      vary: "section.thickness",
      between: [1, 10],
      target: { "max_stress.value": reply.max_stress.value / 2 },
    },
  }),
);
console.log(`thickness for half the stress: ${sized.value.toFixed(3)} ${sized.unit}`);

const { error } = await plated.POST("/v1/circular-plate/bending", {
  // @ts-expect-error: the compiler knows the names of the edges, and so does the server.
  body: { ...diaphragm, edge: "clampd" },
});
for (const { pointer, detail } of error?.errors ?? []) console.log(`refused at ${pointer}: ${detail}`);
