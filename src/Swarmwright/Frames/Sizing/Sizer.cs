namespace Swarmwright;

/// <summary>
/// Chooses the beams' sections in rounds of solving and resizing. In the first rounds sections may shrink or grow. After that
/// they only grow, with a widening margin, until a solution meets every limit. The lightest such solution is kept.
/// </summary>
internal sealed class Sizer
{
    private const int FewestRounds = 8, MostRounds = 30, MostRepairs = 40, MostBeamsTrimmed = 24;

    /// <summary>A limit is met by this share of it, so that no conversion of units can round a result past it.</summary>
    private const double Within = 1 - 1e-9;

    private readonly Statics statics;
    private readonly SizingSettings settings;
    private readonly SizedBeam[] beams;
    private readonly DeflectionLimit? deflection;
    private readonly BucklingLimit? buckling;
    private int[]? best;
    private double bestVolume = double.PositiveInfinity;

    public Sizer(Statics statics, Lazy<Stability> stability, SizingSettings settings, double metersPerUnit)
    {
        (this.statics, this.settings) = (statics, settings);
        var ladders = SectionLadder.Of(statics.Model, settings, metersPerUnit);
        beams = [.. statics.Beams.Zip(ladders, (beam, ladder) => new SizedBeam(beam, ladder))];
        var stiffener = new Stiffener(beams);
        deflection = settings.Deflection is { } most ? new DeflectionLimit(statics, stiffener, most / 1000 * Within) : null;
        buckling = settings.Buckling > 0 ? new BucklingLimit(beams, stability.Value, stiffener, settings.Buckling) : null;
    }

    private int[] Rungs => Array.ConvertAll(beams, beam => beam.Rung);

    private int[] NextRungs => Array.ConvertAll(beams, beam => beam.Next);

    private double Volume => beams.Sum(beam => beam.Volume);

    private bool IsStill => Array.TrueForAll(beams, beam => beam.Next == beam.Rung);

    /// <summary>Leaves the beams with their sections, and solved if they can be.</summary>
    /// <returns>Whether every limit is met.</returns>
    public bool Run()
    {
        Solve(Array.ConvertAll(beams, beam => beam.Ladder.RungOf(beam.Element.Properties.Areas.X)));
        Explore();
        Repair();
        if (best is null)
        {
            ThickenAll();
        }

        if (best is not null && beams.Length <= MostBeamsTrimmed)
        {
            Trim();
        }

        if (best is not null && !best.SequenceEqual(Rungs))
        {
            Solve(best);
        }

        return best is not null;
    }

    /// <summary>Rounds in which sections may shrink. A small frame gets more of them, since they cost next to nothing.</summary>
    private void Explore()
    {
        const int FirstBucklingRound = 2;
        var rounds = Math.Clamp(2400 / (beams.Length + 60), FewestRounds, MostRounds);
        var settled = Math.Min(5e-5 * beams.Length, 0.03);

        // Until the modes say otherwise, a beam in a rigid frame is taken to buckle over 0.8 of its length.
        var eulerShare = 0.8 * 0.8;
        for (var round = 0; round < rounds && statics.FailedJoint < 0; round++)
        {
            // What buckling has asked for fades while rounds are to spare, so that it is asked for again where it pays more.
            var spare = buckling is null || round < FirstBucklingRound ? 0 : Math.Max(0, rounds - FewestRounds - round);
            var kept = 1 - 0.25 * spare / rounds;
            var isMet = MeasureStress(1, eulerShare *= kept * kept);

            // A beam that shrank at once to what the last weights asked of it would let its own end sag.
            var shrunk = round > 0 && deflection is not null ? 0.6 : 0;
            foreach (var beam in beams)
            {
                var area = Math.Max(beam.BucklingArea *= kept, shrunk * beam.Element.Properties.Areas.X);
                beam.Next = beam.FindLightest(area > 0 ? beam.Ladder.RungOf(area) : 0);
            }

            isMet &= deflection?.Check() ?? true;
            deflection?.Balance();
            if (buckling is not null)
            {
                var followsModes = spare > 0 || buckling.HasFailed;
                isMet &= (followsModes || round == FirstBucklingRound) && buckling.Check();
                if (followsModes || buckling.HasFailed)
                {
                    buckling.Stiffen(settings.Buckling, reach: 2 * settings.Buckling);
                }
            }

            Keep(isMet);
            var change = beams.Sum(beam => beam.Change) / Volume;
            Solve(NextRungs);
            if (change <= settled && spare == 0 && round >= FirstBucklingRound)
            {
                return;
            }
        }
    }

    /// <summary>Rounds in which sections only grow, until the limits are met or nothing more helps.</summary>
    private void Repair()
    {
        var margin = 0.005;
        for (var round = 0; round < MostRepairs && statics.FailedJoint < 0; round++, margin = Math.Min(2 * margin, 0.1))
        {
            var isMet = MeasureStress(1 - margin, 0);
            foreach (var beam in beams)
            {
                beam.Next = isMet ? beam.Rung : beam.FindLightest(beam.Rung);
            }

            if (deflection?.Check() == false)
            {
                isMet = false;
                deflection.Repair(1 - margin);
            }

            if (buckling is not null && (isMet || buckling.HasFailed || IsStill) && !buckling.Check())
            {
                isMet = false;
                buckling.Stiffen(settings.Buckling / (1 - margin), reach: settings.Buckling / (1 - margin));
            }

            if (Keep(isMet) || IsStill)
            {
                return;
            }

            Solve(NextRungs);
        }
    }

    /// <summary>
    /// A beam that has no stronger section may yet be relieved by others. So if the stiffest sections meet the limits, this
    /// looks for the least part of the way to them that does.
    /// </summary>
    private void ThickenAll()
    {
        var (from, to) = (Rungs, Array.ConvertAll(beams, beam => beam.Ladder.FindStiffest()));
        if (!Try(to))
        {
            Solve(from);
            return;
        }

        for (var (share, stride) = (0.5, 0.25); stride > 0.005; stride /= 2)
        {
            int[] rungs = [.. from.Zip(to, (first, last) => first + (int)Math.Ceiling((last - first) * share))];
            share += Try(rungs) ? -stride : stride;
        }
    }

    /// <summary>Tries lighter sections for one beam at a time, each with a solution of its own, within a budget.</summary>
    private void Trim()
    {
        var tries = 2400 / (beams.Length + 6);
        int[] heaviestFirst = [.. Enumerable.Range(0, beams.Length).OrderByDescending(index => beams[index].Volume)];
        for (int[]? before = null; before != best;)
        {
            before = best;
            foreach (var index in heaviestFirst)
            {
                // In a stock list, a lighter section may do where the next one down does not.
                for (var (rung, goesOn) = (best![index] - 1, true); goesOn && rung >= 0 && tries-- > 0; rung--)
                {
                    int[] rungs = [.. best];
                    rungs[index] = rung;
                    goesOn = Try(rungs) || (!beams[index].Ladder.IsRange && best[index] - rung < 8);
                }
            }
        }
    }

    private bool Try(int[] rungs)
    {
        Solve(rungs);
        return Keep(statics.FailedJoint < 0 && MeasureStress(1, 0) && deflection?.Check() != false && buckling?.Check() != false);
    }

    /// <param name="share">Of the allowed stress, for the next sections.</param>
    /// <param name="eulerShare">The part of the inertia that it would need between pins which each beam is to have.</param>
    /// <returns>Whether the present sections are within the limit.</returns>
    private bool MeasureStress(double share, double eulerShare)
    {
        var (largest, allowed) = (0.0, settings.Utilization * statics.Model.Strength * Within);
        var inertiaPerForce = eulerShare * settings.Buckling / (Math.PI * Math.PI * statics.Model.Modulus);
        foreach (var beam in beams)
        {
            largest = Math.Max(largest, beam.Measure(allowed * share, inertiaPerForce));
        }

        return largest <= allowed;
    }

    private bool Keep(bool isMet)
    {
        if (isMet && Volume is var volume && volume < bestVolume)
        {
            (best, bestVolume) = (Rungs, volume);
        }

        return isMet;
    }

    private void Solve(int[] rungs)
    {
        for (var index = 0; index < beams.Length; index++)
        {
            beams[index].Take(rungs[index]);
        }

        statics.Solve();
    }
}
