import type { Server } from "../../server/routes";
import { IconButton } from "../../shell/controls";
import { amount, withUnit } from "../../store/terms";

export function MemberCard({ id, member, close }: { id: number; member: Server["MemberSummary"]; close: () => void }) {
  const { forces } = member;
  // What rounding leaves of a zero is not worth its digits.
  const force = (value: number, unit: string) => withUnit(Math.abs(value) < 1e-9 ? 0 : Math.abs(value), unit);
  const sense = !forces || Math.abs(forces.axial) < 1e-9 ? "Axial" : forces.axial > 0 ? "Tension" : "Compression";
  const rows = {
    Joints: `${member.from} to ${member.to}`,
    Length: withUnit(member.length, "m"),
    Section: `${member.section} mm`,
    Mass: withUnit(member.mass, "kg"),
    ...(forces && {
      [sense]: force(forces.axial, "kN"),
      Shear: force(forces.shear, "kN"),
      Moment: force(forces.moment, "kN·m"),
      Torsion: force(forces.torsion, "kN·m"),
      Utilization: amount(forces.utilization),
      Deflection: force(forces.deflection, "mm"),
    }),
  };
  return (
    <section class="member floating" aria-label="Member" aria-live="polite">
      <header class="row">
        <h2>Member {id}</h2>
        <IconButton icon="close" label="Close" class="quiet push" onClick={close} />
      </header>
      <dl class="figures">
        {Object.entries(rows).flatMap(([name, value]) => [<dt key={name}>{name}</dt>, <dd key={`${name} value`}>{value}</dd>])}
      </dl>
      <p class="soft">
        It is thick and magenta in the view.{" "}
        {forces ? "Each figure is the largest along it." : "It was not analyzed, so it has no forces."}
      </p>
    </section>
  );
}
