namespace Swarmwright.Studio;

/// <summary>A mistake in a text. Line and column count from 1, and are 0 where the fault has no place in the text.</summary>
internal sealed record TextFault(string Message, int Line, int Column)
{
    public static TextFault Of(Exception error) => error is InputException { Line: > 0 } input
        ? new TextFault(PageWording.Of(input.Cause), input.Line, input.Column)
        : new TextFault(Guards.Explain(error), 0, 0);
}
