import Std.Diagnostics.Fact;
import Std.Math.*;

/// # Summary
/// A sorting network. Make one with `OddEvenMergeNetwork`, `BitonicNetwork` or `BubbleNetwork`.
struct Network {
    /// How many items it sorts.
    Items : Int,
    /// How many comparators it has, which is the length of its record.
    Size : Int,
    /// Layers of comparators on disjoint items, each as (low item, high item, place in the record).
    Layers : (Int, Int, Int)[][],
}

/// # Summary
/// The same network, to read a field of. Where an operation reads one straight from its argument, the QDK's
/// QIR compiler splits that argument up, and then panics at a call from another project.
function Whole(network : Network) : Network {
    network
}

/// # Summary
/// Batcher's odd-even merge sort, for any n: O(log² n) layers, and the smallest of the three.
function OddEvenMergeNetwork(n : Int) : Network {
    mutable layers = [];
    for level in 0..Levels(n) - 1 {
        let run = 1 <<< level;
        for step in level..-1..0 {
            let stride = 1 <<< step;
            mutable layer = [];
            for block in stride % run..2 * stride..n - stride - 1 {
                for i in block..MinI(block + stride, n - stride) - 1 {
                    if i / (2 * run) == (i + stride) / (2 * run) {
                        layer += [(i, i + stride)];
                    }
                }
            }
            layers += [layer];
        }
    }
    Numbered(n, layers)
}

/// # Summary
/// Batcher's bitonic sort, for any n: O(log² n) layers.
function BitonicNetwork(n : Int) : Network {
    mutable layers = [];
    for level in 0..Levels(n) - 1 {
        layers += [PairedByXor(n, (2 <<< level) - 1)];
        for step in level - 1..-1..0 {
            layers += [PairedByXor(n, 1 <<< step)];
        }
    }
    Numbered(n, layers)
}

/// # Summary
/// Bubble sort, as in the paper's Figure 1: n(n - 1)/2 comparators of neighbours in 2n - 3 layers.
function BubbleNetwork(n : Int) : Network {
    mutable layers = [];
    for time in 0..2 * n - 4 {
        mutable layer = [];
        for i in time % 2..2..MinI(time, 2 * n - 4 - time) {
            layer += [(i, i + 1)];
        }
        layers += [layer];
    }
    Numbered(n, layers)
}

/// # Summary
/// How many times n items must be halved to leave one.
function Levels(n : Int) : Int {
    BitSizeI(MaxI(n - 1, 0))
}

/// # Summary
/// The pairs below n whose indices differ by XOR with `mask`.
function PairedByXor(n : Int, mask : Int) : (Int, Int)[] {
    mutable pairs = [];
    for i in 0..n - 1 {
        let partner = i ^^^ mask;
        if i < partner and partner < n {
            pairs += [(i, partner)];
        }
    }
    pairs
}

function Numbered(n : Int, layers : (Int, Int)[][]) : Network {
    Fact(n > 0, "A network needs at least one item.");
    mutable size = 0;
    mutable numbered = [];
    for layer in layers {
        mutable comparators = [];
        for (low, high) in layer {
            comparators += [(low, high, size)];
            size += 1;
        }
        numbered += [comparators];
    }
    new Network { Items = n, Size = size, Layers = numbered }
}
