using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Swarmwright;

/// <summary>Hints that memory is needed soon. A hint reads nothing, so its item need not be pinned, or even exist.</summary>
internal static unsafe class Prefetch
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Of<T>(T[] array, int index) => Of(ref MemoryMarshal.GetArrayDataReference(array), index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Of<T>(ref T item, int itemsOn = 0)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0((byte*)Unsafe.AsPointer(ref item) + (nint)itemsOn * Unsafe.SizeOf<T>());
        }
    }
}
