// Which coins to start from. Any bias serves that puts the mean weight near k, since the last round of
// amplification is tuned to whatever overlap results. So where T gates count, a cheap bias is chosen.

import Base.Goal.*;
import Std.Arrays.*;
import Std.Convert.IntAsDouble;
import Std.Math.*;

/// # Summary
/// n coins, each sqrt(1 - P)|0⟩ + exp(i Phase) sqrt(P)|1⟩, of which the last `Group` set the parity.
/// The others are made by `Word`, or if that is empty all together, by a phase on their Hamming weight.
struct CoinPlan {
    P : Double,
    Phase : Double,
    Group : Int,
    Word : Int[],
}

/// # Summary
/// Coins of bias k/n that all share the parity.
function PlainCoins(n : Int, k : Int) : CoinPlan {
    new CoinPlan { P = IntAsDouble(k) / IntAsDouble(n), Phase = 0.0, Group = n, Word = [] }
}

/// # Summary
/// The coins for weight k of n.
function PlanCoins(goal : Goal, n : Int, k : Int) : CoinPlan {
    let mean = IntAsDouble(k) / IntAsDouble(n);
    mutable best = PlainCoins(n, k);
    if SavesT(goal) and 0 < k and k < n {
        let logStrings = LogBinomial(n, k);
        mutable least = AmplificationT(best, n, k, logStrings);
        for word in [[]] + Words() {
            let (p, phase, _) = Length(word) == 0 ? (mean, -PI() / 2.0, 0.0) | CoinOf(word);
            for group in 1..MinI(n - 1, 2 * BitSizeI(n)) {
                let plan = new CoinPlan { P = p, Phase = phase, Group = group, Word = word };
                let cost = AmplificationT(plan, n, k, logStrings);
                if cost < least {
                    (best, least) = (plan, cost);
                }
            }
        }
    }
    best
}

/// # Summary
/// The state that a plan stands for, in numbers for the verifier.
function Described(plan : CoinPlan) : Double[] {
    [plan.P, plan.Phase, IntAsDouble(plan.Group)]
}

/// # Summary
/// The probability of weight k. `logStrings` is `LogBinomial(n, k)`.
function WeightProbability(plan : CoinPlan, n : Int, k : Int, logStrings : Double) : Double {
    let log = logStrings + IntAsDouble(k) * Log(plan.P) + IntAsDouble(n - k) * Log(1.0 - plan.P);
    let bias = 1.0 - 2.0 * plan.P;
    MinD(E()^log / (plan.Group == n ? ParityProbability(bias, n, k) | ParityProbability(AbsD(bias), plan.Group, 0)), 1.0)
}

/// # Summary
/// How many rounds of amplification reach certainty from this probability.
function Rounds(probability : Double) : Int {
    probability > 1.0 - 1e-14 ? 0 | Ceiling(PI() / (4.0 * ArcSin(Sqrt(MaxD(probability, 1e-12)))) - 0.5)
}

/// About how many T gates the whole amplification takes, with 12 for a rotation and 4 for an AND.
function AmplificationT(plan : CoinPlan, n : Int, k : Int, logStrings : Double) : Int {
    let free = n - plan.Group;
    let layer = Length(plan.Word) > 0 ? free * Count(turn -> turn % 2 == 1, plan.Word) | 4 * free + 12 * BitSizeI(free);
    let fair = AbsD(plan.P - 0.5) < 1e-12;
    let turns = (fair ? 0 | 2 * plan.Group - 1) + (Length(plan.Word) > 1 ? plan.Group | 0);
    let rounds = Rounds(WeightProbability(plan, n, k, logStrings));
    (2 * rounds + 1) * (layer + 12 * turns) + (8 * n - 8) * rounds + 24
}

/// Turns about y and z in alternation, in eighths: one word for each bias that four T gates can give.
function Words() : Int[][] {
    let light = [[1], [1, 2, 1], [1, 3, 1], [1, 1, 1], [1, 1, 1, 3, 2], [1, 1, 1, 2, 1], [1, 1, 1, 2, 3]];
    mutable words = [[2]] + light;
    for word in light {
        words += [Most(word) + [Tail(word) + 4]];
    }
    words
}

/// # Summary
/// What a word makes of zero: the probability of one, its phase against zero, and the phase of zero.
function CoinOf(word : Int[]) : (Double, Double, Double) {
    mutable (a, b, c, d) = (1.0, 0.0, 0.0, 0.0); // (a + ib)|0⟩ + (c + id)|1⟩
    for i in 0..Length(word) - 1 {
        let half = IntAsDouble(word[i]) * PI() / 8.0;
        let (x, y) = (Cos(half), Sin(half));
        if i % 2 == 0 {
            (a, b, c, d) = (x * a - y * c, x * b - y * d, y * a + x * c, y * b + x * d);
        } else {
            (a, b, c, d) = (x * a + y * b, x * b - y * a, x * c - y * d, x * d + y * c);
        }
    }
    (c * c + d * d, ArcTan2(d, c) - ArcTan2(b, a), ArcTan2(b, a))
}

function LogBinomial(n : Int, k : Int) : Double {
    mutable log = 0.0;
    for i in 1..k {
        log += Log(IntAsDouble(n - k + i) / IntAsDouble(i));
    }
    log
}

/// # Summary
/// That so many coins of this `bias`, which is 1 - 2p, show this parity.
function ParityProbability(bias : Double, coins : Int, parity : Int) : Double {
    (1.0 + (parity % 2 == 0 ? 1.0 | -1.0) * bias^IntAsDouble(coins)) / 2.0
}
