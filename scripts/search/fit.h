// Fits the angles of one circuit in single precision, by BFGS.
//
// A circuit is a list of steps, each a CZ and then an Ry on both of its qubits. The first (n + 1) / 2 steps
// have no CZ: they are the opening rotations. Angles are halved, so that Ry is [[cos, -sin], [sin, cos]].
#include <math.h>
#include <stdint.h>
#include <string.h>

enum { QUBITS = 12, STEPS = 128, ANGLES = 2 * STEPS, COLUMNS = 9, VECTORS = 512, WINDOW = 5 };
typedef float Vec __attribute__((vector_size(32), aligned(4)));
typedef int Lanes __attribute__((vector_size(32)));

typedef struct {
    int steps, qubit[ANGLES];
    float angle[ANGLES];
} Circuit;

// Each column is a state of n qubits. The sign of an output is free, since Z gates on the input can set it.
typedef struct {
    int n, columns;
    const float *input, *output;
} Problem;

static const Lanes LANE = {0, 1, 2, 3, 4, 5, 6, 7};
static const Vec ONES = {1, 1, 1, 1, 1, 1, 1, 1};
static const Vec BIT[3] = {{0, 1, 0, 1, 0, 1, 0, 1}, {0, 0, 1, 1, 0, 0, 1, 1}, {0, 0, 0, 0, 1, 1, 1, 1}};
static Vec states[(STEPS + 1) * VECTORS] __attribute__((aligned(64))), miss[VECTORS] __attribute__((aligned(64)));
static float cosine[ANGLES], sine[ANGLES];
static int64_t work;  // counts passes over vectors, and stands in for time

static inline int opening(const Problem *p) { return (p->n + 1) / 2; }
static inline float total(Vec v) { return ((v[0] + v[4]) + (v[2] + v[6])) + ((v[1] + v[5]) + (v[3] + v[7])); }
static inline int widen(int i, int bit) { return i + (i & -bit); }

// One step from x to y. Going back, x is undone into y, and `slope` gets the derivatives at the state `at`.
static inline __attribute__((always_inline)) void step(const Circuit *c, int g, float z, int size, const Vec *x, Vec *y,
                                                       const int back, const Vec *at, float *slope) {
    int i = 2 * g + (c->qubit[2 * g] > c->qubit[2 * g + 1]), j = i ^ 1, a = c->qubit[i], b = c->qubit[j];
    float ca = cosine[i], cb = cosine[j], sa = back ? -sine[i] : sine[i], sb = back ? -sine[j] : sine[j];
    Vec da = {0}, db = {0};
    if (a >= 3) {
        int A = 1 << (a - 3), B = 1 << (b - 3);
        for (int t = 0; t < size / 4; t++) {
            int k = widen(widen(t, A), B);
            Vec p = x[k], q = x[k + A], r = x[k + B], s = x[k + A + B];
            if (back) {
                da += (q * at[k] - p * at[k + A]) + (s * at[k + B] - r * at[k + A + B]);
                db += (r * at[k] - p * at[k + B]) + (s * at[k + A] - q * at[k + A + B]);
            } else s *= z;
            Vec P = ca * p - sa * q, Q = sa * p + ca * q, R = ca * r - sa * s, S = sa * r + ca * s;
            y[k] = cb * P - sb * R, y[k + B] = sb * P + cb * R, y[k + A] = cb * Q - sb * S;
            y[k + A + B] = back ? (sb * Q + cb * S) * z : sb * Q + cb * S;
        }
    } else if (b >= 3) {
        int B = 1 << (b - 3);
        Lanes flip = LANE ^ (1 << a);
        Vec sign = 2 * BIT[a] - 1, turn = sa * sign, cz = ONES + (z - 1) * BIT[a];
        for (int t = 0; t < size / 2; t++) {
            int k = widen(t, B);
            Vec p = x[k], r = back ? x[k + B] : x[k + B] * cz;
            Vec q = __builtin_shuffle(p, flip), s = __builtin_shuffle(r, flip);
            if (back) da -= q * at[k] + s * at[k + B], db += r * at[k] - p * at[k + B];
            Vec P = ca * p + turn * q, R = ca * r + turn * s;
            y[k] = cb * P - sb * R, y[k + B] = back ? (sb * P + cb * R) * cz : sb * P + cb * R;
        }
        da *= sign;
    } else {
        Lanes flipA = LANE ^ (1 << a), flipB = LANE ^ (1 << b);
        Vec signA = 2 * BIT[a] - 1, signB = 2 * BIT[b] - 1, cz = ONES + (z - 1) * BIT[a] * BIT[b];
        Vec turnA = sa * signA, turnB = sb * signB;
        for (int k = 0; k < size; k++) {
            Vec p = back ? x[k] : x[k] * cz, q = __builtin_shuffle(p, flipA);
            if (back) da -= q * at[k], db -= __builtin_shuffle(p, flipB) * at[k];
            Vec P = ca * p + turnA * q, R = cb * P + turnB * __builtin_shuffle(P, flipB);
            y[k] = back ? R * cz : R;
        }
        da *= signA, db *= signB;
    }
    if (back) slope[i] = total(da), slope[j] = total(db);
}

// Half the squared distance from the wanted output, averaged over the columns.
static float loss(const Problem *p, const Circuit *c) {
    int each = 1 << (p->n - 3), size = each * p->columns;
    for (int i = 0; i < 2 * c->steps; i += 8) {  // Taylor series at half the angle, then doubled
        Vec x = *(const Vec *)(c->angle + i), turns = (x * 0.15915494f + 12582912.f) - 12582912.f;
        x = (x - turns * 6.2831853f) * 0.5f;
        Vec u = x * x;
        Vec s = x * (1 + u * (-1.f / 6 + u * (1.f / 120 + u * (-1.f / 5040 + u * (1.f / 362880 - u * (1.f / 39916800))))));
        Vec k = 1 + u * (-.5f + u * (1.f / 24 + u * (-1.f / 720 + u * (1.f / 40320 - u * (1.f / 3628800 - u * 2.09e-9f)))));
        *(Vec *)(sine + i) = 2 * s * k, *(Vec *)(cosine + i) = k * k - s * s;
    }
    for (int g = 0; g < c->steps; g++)
        step(c, g, g < opening(p) ? 1 : -1, size, g ? states + (g - 1) * size : (const Vec *)p->input, states + g * size, 0, 0, 0);
    const Vec *end = states + (c->steps - 1) * size, *wanted = (const Vec *)p->output;
    Vec sum = {0};
    for (int first = 0; first < size; first += each) {
        Vec overlap = {0};
        for (int k = first; k < first + each; k++) overlap += end[k] * wanted[k];
        float sign = total(overlap) < 0 ? -1 : 1;
        for (int k = first; k < first + each; k++) miss[k] = end[k] - sign * wanted[k], sum += miss[k] * miss[k];
    }
    work += c->steps * (size + 12);
    return total(sum) / (2 * p->columns);
}

// At the circuit that `loss` last saw.
static void gradient(const Problem *p, const Circuit *c, float *slope) {
    int size = p->columns << (p->n - 3);
    for (int g = c->steps - 1; g >= 0; g--) step(c, g, g < opening(p) ? 1 : -1, size, miss, miss, 1, states + g * size, slope);
    for (int i = 0; i < 2 * c->steps; i++) slope[i] *= 1.f / p->columns;
    work += c->steps * (size + 12 + c->steps / 2);
}

static inline float dot(const float *x, const float *y, int count) {
    Vec sum = {0};
    for (int i = 0; i < count; i += 8) sum += *(const Vec *)(x + i) * *(const Vec *)(y + i);
    return total(sum);
}

// Gives up once `patience` more windows at the present pace would not bring the loss below `needed`.
static float fit(const Problem *p, Circuit *c, float needed, float patience) {
    static float inverse[ANGLES * ANGLES] __attribute__((aligned(64)));  // of the Hessian
    float g[ANGLES] = {0}, next[ANGLES] = {0}, way[ANGLES] = {0}, from[ANGLES], s[ANGLES], y[ANGLES], hy[ANGLES], past[WINDOW];
    int count = 2 * c->steps, padded = (count + 7) & ~7;
    float f = loss(p, c);
    gradient(p, c, g);
    memset(inverse, 0, sizeof(float) * count * padded);
    for (int i = 0; i < count; i++) inverse[i * padded + i] = 1, way[i] = -g[i];
    for (int round = 0; round < 600 && f > 1e-9f; round++) {
        if (round >= WINDOW) {
            float pace = logf(past[round % WINDOW] / f);
            if (pace < 0.002f || logf(f / needed) > patience * pace) break;
        }
        past[round % WINDOW] = f;
        float fall = dot(g, way, padded), length = fminf(1, 1.5f / sqrtf(dot(way, way, padded))), tried;
        if (!(fall < 0)) break;
        memcpy(from, c->angle, sizeof(float) * count);
        for (int tries = 0;; tries++) {
            for (int i = 0; i < count; i++) c->angle[i] = from[i] + length * way[i];
            if ((tried = loss(p, c)) <= f + 1e-3f * length * fall) break;
            if (tries == 4) return memcpy(c->angle, from, sizeof(float) * count), f;
            length *= fmaxf(0.1f, -fall * length / (2 * (tried - f - fall * length)));
        }
        f = tried;
        gradient(p, c, next);
        for (int i = 0; i < padded; i += 8) {
            Vec sum = {0}, other = {0};
            for (int j = 0; j < count; j += 2)
                sum += *(Vec *)(inverse + j * padded + i) * next[j], other += *(Vec *)(inverse + (j + 1) * padded + i) * next[j + 1];
            *(Vec *)(hy + i) = sum + other;
        }
        for (int i = 0; i < padded; i++) {
            float newton = hy[i];
            s[i] = length * way[i], y[i] = next[i] - g[i], hy[i] += way[i], way[i] = -newton, g[i] = next[i];
        }
        float sy = dot(s, y, padded);
        if (sy <= 1e-4f * -fall * length) continue;
        float half = (1 + dot(y, hy, padded) / sy) / 2;
        for (int i = 0; i < padded; i++) hy[i] = (half * s[i] - hy[i]) / sy;
        for (int j = 0; j < count; j++)
            for (int i = 0; i < padded; i += 8) *(Vec *)(inverse + j * padded + i) += s[j] * *(Vec *)(hy + i) + hy[j] * *(Vec *)(s + i);
        float hg = dot(hy, g, padded), sg = dot(s, g, padded);
        for (int i = 0; i < padded; i++) way[i] -= s[i] * hg + hy[i] * sg;
    }
    return f;
}
