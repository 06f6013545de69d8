// Which coins to draw many weights from. Coins that are all turned by one angle reach a window of weights, about
// sqrt(n) wide. That width is the same in angle everywhere, so the angles of the windows go in equal steps.

import Arithmetic.Rotations.*;
import Std.Convert.IntAsDouble;
import Std.Math.*;

/// # Summary
/// The windows for the increasing `weights` of n qubits, and the rounds of amplification that they take.
///
/// # Input
/// ## sizes
/// The positive amplitude that each weight must get.
/// ## drawn
/// Whether the circuit draws a window, so that the windows share its odds. If not, it is told which to use.
///
/// # Output
/// The bits of a window's label, the angle of window 0 and the step to the next; and the rounds.
function PlanWindows(n : Int, weights : Int[], sizes : Double[], drawn : Bool) : ((Int, Double, Double), Int) {
    let demands = Demands(n, weights, sizes);
    let (lowest, highest) = (LikeliestAngle(n, weights[0]), LikeliestAngle(n, weights[Length(weights) - 1]));
    let width = 1.0 / Sqrt(IntAsDouble(n));
    mutable (best, least) = (((0, 0.0, 0.0), 0), 1e300);
    for bits in 0..BitSizeI(Ceiling((highest - lowest) / width)) {
        // More windows cost more, so they must save a round.
        if Price(n, Length(weights), bits, 1) < least {
            // One window starts on the mean weight. More start on the ends.
            let mean = MeanAngle(n, weights, sizes);
            let (windows, logAttempts) = Tuned(n, demands, drawn, bits, bits == 0 ? (mean, mean) | (lowest, highest));
            let rounds = RoundsFor(logAttempts);
            let price = Price(n, Length(weights), bits, rounds);
            if price < least {
                (best, least) = ((windows, rounds), price);
            }
        }
    }
    best
}

/// # Summary
/// What makes these windows give the wanted amplitudes, with just the odds that the rounds take to certainty.
///
/// # Output
/// The odds of drawing each window; and for each weight its window, and the angle that turns a flag to keep it.
function WindowTables(n : Int, weights : Int[], sizes : Double[], drawn : Bool, windows : (Int, Double, Double), rounds : Int) : (Double[], Int[], Double[]) {
    let (owners, logNeeds) = Needs(n, Demands(n, weights, sizes), windows);
    let peaks = Peaks(windows, owners, logNeeds);
    let logAttempts = LogAttempts(peaks, drawn);
    let logSuccess = 2.0 * Log(Sin(PI() / IntAsDouble(4 * rounds + 2)));
    mutable (odds, angles) = ([], []);
    for peak in peaks {
        odds += [E()^(peak - logAttempts)];
    }
    for i in 0..Length(weights) - 1 {
        let logDrawn = drawn ? peaks[owners[i]] - logAttempts | 0.0;
        let kept = MinD(E()^(logSuccess + logNeeds[i] - logDrawn), 1.0);
        angles += [AngleFor(1.0 - kept, kept)];
    }
    (odds, owners, angles)
}

/// # Summary
/// The angle of the coins whose mean weight is that of a state.
function MeanAngle(n : Int, weights : Int[], sizes : Double[]) : Double {
    mutable (zeros, ones) = (0.0, 0.0);
    for i in 0..Length(weights) - 1 {
        zeros += sizes[i] * sizes[i] * IntAsDouble(n - weights[i]);
        ones += sizes[i] * sizes[i] * IntAsDouble(weights[i]);
    }
    AngleFor(zeros, ones)
}

/// # Summary
/// The logarithm of n choose k, for every k.
function LogBinomials(n : Int) : Double[] {
    mutable logs = [0.0];
    for k in 1..n {
        logs += [2 * k <= n ? logs[k - 1] + Log(IntAsDouble(n - k + 1) / IntAsDouble(k)) | logs[n - k]];
    }
    logs
}

/// # Summary
/// The logarithms of the odds that a coin of this angle shows 0, and that it shows 1. Neither is infinite.
function LogOdds(angle : Double) : (Double, Double) {
    (2.0 * Log(MaxD(Cos(angle / 2.0), 1e-300)), 2.0 * Log(MaxD(Sin(angle / 2.0), 1e-300)))
}

function LikeliestAngle(n : Int, k : Int) : Double {
    AngleForCounts(n - k, k)
}

/// For each weight: itself, its likeliest angle, and the logarithm of the probability that each of its strings must get.
function Demands(n : Int, weights : Int[], sizes : Double[]) : (Double, Double, Double)[] {
    let logStrings = LogBinomials(n);
    mutable demands = [];
    for i in 0..Length(weights) - 1 {
        let k = weights[i];
        demands += [(IntAsDouble(k), LikeliestAngle(n, k), 2.0 * Log(sizes[i]) - logStrings[k])];
    }
    demands
}

/// For each weight, its nearest window, and the logarithm of what it must get over what that window gives it.
function Needs(n : Int, demands : (Double, Double, Double)[], windows : (Int, Double, Double)) : (Int[], Double[]) {
    let (bits, first, step) = windows;
    let (last, coins) = ((1 <<< bits) - 1, IntAsDouble(n));
    mutable (owners, logNeeds) = ([], []);
    mutable (owner, (logZero, logOne)) = (0, LogOdds(first));
    for (k, angle, logWanted) in demands {
        while owner < last and angle > first + step * (IntAsDouble(owner) + 0.5) {
            owner += 1;
            (logZero, logOne) = LogOdds(first + step * IntAsDouble(owner));
        }
        owners += [owner];
        logNeeds += [logWanted - (coins - k) * logZero - k * logOne];
    }
    (owners, logNeeds)
}

/// The greatest of `logNeeds` in each window.
function Peaks(windows : (Int, Double, Double), owners : Int[], logNeeds : Double[]) : Double[] {
    let (bits, _, _) = windows;
    mutable peaks = [-1e300, size = 1 <<< bits];
    for i in 0..Length(owners) - 1 {
        if logNeeds[i] > peaks[owners[i]] {
            peaks[owners[i]] = logNeeds[i];
        }
    }
    peaks
}

/// The logarithm of how many attempts one success would take, with no amplification.
function LogAttempts(peaks : Double[], drawn : Bool) : Double {
    mutable highest = peaks[0];
    for peak in peaks {
        highest = MaxD(highest, peak);
    }
    mutable sum = 0.0;
    for peak in peaks {
        sum += E()^(peak - highest);
    }
    drawn ? highest + Log(sum) | highest
}

/// Moves the angles of the first and the last window, in ever smaller steps, while that may save a round.
function Tuned(n : Int, demands : (Double, Double, Double)[], drawn : Bool, bits : Int, start : (Double, Double)) : ((Int, Double, Double), Double) {
    let moves = bits == 0 ? [(1.0, 1.0), (-1.0, -1.0)] | [(1.0, 0.0), (0.0, -1.0), (-1.0, 0.0), (0.0, 1.0)];
    mutable (first, last) = start;
    mutable least = LogAttemptsBetween(n, demands, drawn, bits, first, last);
    mutable stride = MaxD((last - first) / IntAsDouble(2 <<< bits), 1.0 / Sqrt(IntAsDouble(n)));
    for _ in 1..6 {
        for (byFirst, byLast) in moves {
            let (from, to) = (MaxD(first + byFirst * stride, 0.0), MinD(last + byLast * stride, PI()));
            if RoundsFor(least) > 1 and least < Hopeless() and (bits == 0 ? from == to | from < to) {
                let found = LogAttemptsBetween(n, demands, drawn, bits, from, to);
                if found < least {
                    (first, last, least) = (from, to, found);
                }
            }
        }
        stride *= 0.6;
    }
    (Between(bits, first, last), least)
}

function LogAttemptsBetween(n : Int, demands : (Double, Double, Double)[], drawn : Bool, bits : Int, first : Double, last : Double) : Double {
    let windows = Between(bits, first, last);
    let (owners, logNeeds) = Needs(n, demands, windows);
    LogAttempts(Peaks(windows, owners, logNeeds), drawn)
}

function Between(bits : Int, first : Double, last : Double) : (Int, Double, Double) {
    (bits, first, bits == 0 ? 0.0 | (last - first) / IntAsDouble((1 <<< bits) - 1))
}

/// The logarithm of a number of attempts that no tuning brings within reach. The finest windows never take as many.
function Hopeless() : Double {
    30.0
}

function RoundsFor(logAttempts : Double) : Int {
    MaxI(Dicke.CoinPlan.Rounds(E()^(-MinD(logAttempts, Hopeless()))), 1)
}

/// Roughly the CX gates: of a count, a reflection, the coins, the label and the tables, in each half of a round.
function Price(n : Int, weights : Int, bits : Int, rounds : Int) : Double {
    IntAsDouble((2 * rounds + 1) * ((10 + bits) * n + (4 <<< bits) + 8 * weights))
}
