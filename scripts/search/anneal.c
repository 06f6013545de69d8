// Anneals the places of a circuit's CZ gates, and refits its angles after each move.
#include <stdlib.h>

#include "fit.h"

enum { ALL, GRID, LINE };

typedef struct {
    int graph, gates, depth;  // the most that a circuit may have
    int bases;                // how many starting angles a move tries
    float heat, price, floor; // the energy is log(loss + floor) + price * gates
    float patience;
} Rules;

static uint64_t seed;
static uint32_t draw(void) { return (seed = seed * 6364136223846793005u + 1442695040888963407u) >> 33; }
static int below(int n) { return draw() % n; }
static float uniform(void) { return (draw() + 1.0) / 2147483649.0; }

// Finds cells, 64 a row, for the qubits not yet `placed`, so that `joined` ones are neighbours. None is below `lowest`.
static int place(int n, const int *joined, int *cell, int placed, int lowest) {
    static const int AROUND[4] = {1, 64, -1, -64};
    if (placed == (1 << n) - 1) return 1;
    int q = -1, most = -1;
    for (int r = 0; r < n; r++) {
        int held = __builtin_popcount(joined[r] & placed);
        if (!(placed >> r & 1) && held > most) q = r, most = held;
    }
    if (!most) return cell[q] = 4096 * q, place(n, joined, cell, placed | 1 << q, lowest);
    for (int side = 0; side < (placed & (placed - 1) ? 4 : 1); side++) {
        int here = cell[__builtin_ctz(joined[q] & placed)] + AROUND[side], fits = here >= lowest;
        for (int r = 0; r < n && fits; r++)
            if (placed >> r & 1) {
                int apart = abs(cell[r] - here);
                fits = joined[q] >> r & 1 ? apart == 1 || apart == 64 : apart != 0;
            }
        if (fits && (cell[q] = here, place(n, joined, cell, placed | 1 << q, lowest))) return 1;
    }
    return 0;
}

// A leaf has its input in a row and the rest on one side of it, so that two leaves fit back to back.
static int on_grid(const Problem *p, const int *joined) {
    static uint64_t known[1 << 16];  // a hash of the graph, with the answer in its lowest bit
    int row = p->columns - 1, cell[QUBITS];
    for (int q = 0; q < row; q++)
        if (cell[q] = q, joined[q] & ((1 << row) - 1) & ~(5 << q >> 1)) return 0;
    uint64_t hash = (p->n + QUBITS * row) * 0x9E3779B97F4A7C15u;
    for (int q = 0; q < p->n; q++) hash = (hash ^ hash >> 29 ^ joined[q]) * 0x9E3779B97F4A7C15u;
    uint64_t *slot = known + (hash >> 48);
    if ((*slot | 1) != (hash | 1)) *slot = (hash & ~1ull) | place(p->n, joined, cell, (1 << row) - 1, row ? -32 : -4096);
    return *slot & 1;
}

static int allowed(const Problem *p, const Rules *r, const Circuit *c) {
    int ready[QUBITS] = {0}, joined[QUBITS] = {0};
    work += c->steps;
    if (c->steps - opening(p) > r->gates) return 0;
    for (int g = opening(p); g < c->steps; g++) {
        int a = c->qubit[2 * g], b = c->qubit[2 * g + 1];
        if ((ready[a] = ready[b] = 1 + (ready[a] > ready[b] ? ready[a] : ready[b])) > r->depth) return 0;
        if (r->graph == LINE && abs(a - b) != 1) return 0;
        joined[a] |= 1 << b, joined[b] |= 1 << a;
    }
    return r->graph != GRID || on_grid(p, joined);
}

// Adds to the last rotation of qubit q before step g.
static void turn(Circuit *c, int g, int q, float angle) {
    int i = 2 * g - 1;
    while (c->qubit[i] != q) i--;
    c->angle[i] += angle;
}

// Puts Z on qubit q before step g, by moving it to the input.
static void reflect(Circuit *c, int g, int q) {
    for (int i = 0; i < 2 * g; i++)
        if (c->qubit[i] == q) c->angle[i] = -c->angle[i];
}

static void shift(Circuit *c, int from, int to) {
    memmove(c->qubit + 2 * to, c->qubit + 2 * from, 2 * sizeof(int) * (c->steps - from));
    memmove(c->angle + 2 * to, c->angle + 2 * from, 2 * sizeof(float) * (c->steps - from));
    c->steps += to - from;
}

// A CZ gives way to a Z on either, both or neither of its qubits.
static void drop(Circuit *c, int g) {
    int zs = below(4);
    for (int i = 0; i < 2; i++) {
        if (zs >> i & 1) reflect(c, g, c->qubit[2 * g + i]);
        turn(c, g, c->qubit[2 * g + i], c->angle[2 * g + i]);
    }
    shift(c, g + 1, g);
}

// A new CZ acts along axes that are near those of X or Z.
static void add(Circuit *c, int g, int a, int b) {
    float axis[2] = {below(4) * (float)M_PI_4, below(4) * (float)M_PI_4};
    for (int i = 0; i < 2; i++) axis[i] += (uniform() - 0.5f) * 0.5f;
    shift(c, g, g + 1);
    c->qubit[2 * g] = a, c->qubit[2 * g + 1] = b;
    for (int i = 0; i < 2; i++) turn(c, g, c->qubit[2 * g + i], axis[i]), c->angle[2 * g + i] = -axis[i];
}

// The two qubits of a step trade their futures.
static void cross(Circuit *c, int g) {
    int a = c->qubit[2 * g], b = c->qubit[2 * g + 1];
    for (int i = 2 * g + 2; i < 2 * c->steps; i++) c->qubit[i] = c->qubit[i] == a ? b : c->qubit[i] == b ? a : c->qubit[i];
}

static int partner(const Problem *p, const Rules *r, int a) {
    if (r->graph == LINE) return a == 0 ? 1 : a == p->n - 1 || below(2) ? a - 1 : a + 1;
    return (a + 1 + below(p->n - 1)) % p->n;
}

static int near(const Problem *p, const Circuit *c, int g, int last) {
    g += below(2 * p->n + 1) - p->n;
    return g < opening(p) ? opening(p) : g > last ? last : g;
}

// A move is a few edits, each a step and then a pair to add there, or DROP or CROSS. Each replay draws new angles.
typedef struct { int count, edit[4][3]; } Move;
enum { DROP = -1, CROSS = -2 };

static void edit(Circuit *c, const int *e) {
    if (e[1] == DROP) drop(c, e[0]);
    else if (e[1] == CROSS) cross(c, e[0]);
    else add(c, e[0], e[1], e[2]);
}

static void note(Circuit *c, Move *m, int g, int a, int b) {
    int *e = m->edit[m->count++];
    e[0] = g, e[1] = a, e[2] = b;
    edit(c, e);
}

// `kind` is a percentile: add, cross, drop, rewire one end, slide, replace, or rewire two.
static int propose(const Problem *p, const Rules *r, Circuit *c, Move *m, int kind) {
    int first = opening(p), gates = c->steps - first, g = first + below(gates + !gates), side = below(2);
    int a = c->qubit[2 * g + side], b = c->qubit[2 * g + 1 - side], any = below(p->n);
    m->count = 0;
    if (gates < 5 || kind < 10) {
        note(c, m, first + below(gates + 1), any, partner(p, r, any));
        return allowed(p, r, c);
    }
    if (kind < 14 && r->graph != LINE) return note(c, m, g, CROSS, 0), allowed(p, r, c);
    note(c, m, g, DROP, 0);
    if (kind < 20) return allowed(p, r, c);
    if (kind < 40) note(c, m, below(2) ? g : near(p, c, g, c->steps), a, partner(p, r, a));
    else if (kind < 55) note(c, m, near(p, c, g, c->steps), a, b);
    else if (kind < 80) note(c, m, first + below(c->steps - first + 1), any, partner(p, r, any));
    else {  // two gates that lie close together, rewired among their qubits
        int h = near(p, c, g, c->steps - 1), pool[4] = {a, b, c->qubit[2 * h], c->qubit[2 * h + 1]};
        note(c, m, h, DROP, 0);
        for (int i = 0; i < 2; i++) {
            int x = pool[below(4)], y = r->graph == LINE ? partner(p, r, x) : pool[below(4)], at = below(2) ? g : h;
            if (x == y) return 0;
            note(c, m, at > c->steps ? c->steps : at, x, y);
        }
    }
    return allowed(p, r, c);
}

static float energy(const Rules *r, const Circuit *c, float f) { return logf(f + r->floor) + r->price * c->steps; }

// The depth of the longest chain of gates through step g.
static int chain(const Problem *p, const Circuit *c, int g) {
    int depth = 1;
    for (int way = -1; way <= 1; way += 2) {
        int ready[QUBITS] = {0};
        for (int h = way > 0 ? opening(p) : c->steps - 1; h != g; h += way) {
            int a = c->qubit[2 * h], b = c->qubit[2 * h + 1];
            ready[a] = ready[b] = 1 + (ready[a] > ready[b] ? ready[a] : ready[b]);
        }
        int a = ready[c->qubit[2 * g]], b = ready[c->qubit[2 * g + 1]];
        depth += a > b ? a : b;
    }
    return depth;
}

// Drops the gates that are missed least, until the rules allow the circuit.
static void trim(const Problem *p, const Rules *r, Circuit *c) {
    while (!allowed(p, r, c)) {
        Circuit best = *c;
        float least = 9;
        int deep = 0;
        for (int g = opening(p); g < c->steps; g++) deep |= chain(p, c, g) > r->depth;
        for (int g = opening(p); g < c->steps; g++)
            for (int tries = 0; tries < 3 && (!deep || chain(p, c, g) > r->depth); tries++) {
                Circuit t = *c;
                drop(&t, g);
                float f = fit(p, &t, fmaxf(least, 1e-9f), r->patience);
                if (f < least) least = f, best = t;
            }
        *c = best;
    }
}

// Walks until the circuit is all but exact or the budget is spent, and gives the loss where it stopped.
float anneal(const Problem *p, const Rules *r, Circuit *c, uint64_t start, int64_t *budget) {
    seed = start, work = 0;
    trim(p, r, c);
    float f = fit(p, c, 1, r->patience);
    while (f > 2e-7f && work < *budget) {
        Circuit t = *c;
        Move m;
        int kind = below(100), tries = 0;
        while (tries < 30 && !propose(p, r, &t, &m, kind)) t = *c, tries++;
        if (tries == 30) continue;
        float least = loss(p, &t);
        for (int i = 1; i < r->bases; i++) {
            Circuit other = *c;
            for (int e = 0; e < m.count; e++) edit(&other, m.edit[e]);
            float start = loss(p, &other);
            if (start < least) least = start, t = other;
        }
        float needed = expf(energy(r, c, f) - r->heat * logf(uniform()) - r->price * t.steps) - r->floor;
        float reached = fit(p, &t, fmaxf(needed, 1e-7f), r->patience);
        if (reached < fmaxf(needed, 2e-7f)) *c = t, f = reached;
    }
    *budget -= work;
    return f;
}

// In double precision: each row of `table` starts as an amplitude of the input and then zeros. It ends as that of
// the output, and then its derivative by each angle.
void differentiate(const Problem *p, const Circuit *c, const double *angle, double *table) {
    int rows = p->columns << p->n, width = 2 * c->steps + 1;
    for (int i = 0; i < 2 * c->steps; i++) {
        int bit = 1 << c->qubit[i], other = i % 2 || i / 2 < opening(p) ? 0 : 1 << c->qubit[i + 1];
        double co = cos(angle[i]), si = sin(angle[i]);
        for (int t = 0; t < rows / 2; t++) {
            int k = widen(t, bit);
            double *restrict x = table + k * width, *restrict y = table + (k + bit) * width, z = k & other ? -1 : 1;
            for (int j = 0; j <= i; j++) {
                double u = x[j], v = z * y[j];
                x[j] = co * u - si * v, y[j] = si * u + co * v;
            }
            x[i + 1] = -y[0], y[i + 1] = x[0];
        }
    }
}
