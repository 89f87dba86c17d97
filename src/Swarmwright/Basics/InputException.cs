namespace Swarmwright;

/// <summary>Something that the user gave cannot be used. The message is one line: the place, then the cause.</summary>
public sealed class InputException(string place, string cause, Exception? inner = null)
    : Exception(string.Concat($"{place}: {cause}".Select(letter => char.IsControl(letter) ? ' ' : letter)), inner)
{
    internal InputException(string file, int line, int column, string cause)
        : this(FormattableString.Invariant($"{file}:{line}:{column}"), cause)
    {
        Line = line;
        Column = column;
    }

    /// <summary>A file (with line and column where it has them), a key or a flag.</summary>
    public string Place { get; } = place;

    public string Cause { get; } = cause;

    /// <summary>Counted from 1; 0 where the place is not in a text.</summary>
    public int Line { get; }

    /// <inheritdoc cref="Line"/>
    public int Column { get; }
}
