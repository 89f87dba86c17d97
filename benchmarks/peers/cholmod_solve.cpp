// Orders, factors and solves a matrix of 6 x 6 blocks with CHOLMOD, in each of its ways, and keeps the fastest.
// Usage: cholmod_solve PROBLEM SOLUTION. It prints the median CPU seconds and the way, and writes the solution as doubles.
// PROBLEM holds the numbers of unknowns and entries, the upper half's entries as (row, column, value), and the loads.
#include <malloc.h>
#include <suitesparse/cholmod.h>

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <string>
#include <vector>

struct Entry { int row, column; double value; };
struct Way { bool supernodal, metis, byBlocks; };

static cholmod_common common;

static double cpuSeconds() {
    timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return now.tv_sec + now.tv_nsec * 1e-9;
}

// The entries of every stride-th row and column: 1 gives the matrix, and 6 the graph of its blocks.
static cholmod_sparse* sparse(const std::vector<Entry>& entries, int unknowns, int stride) {
    auto list = cholmod_allocate_triplet(unknowns / stride, unknowns / stride, entries.size(), 1, CHOLMOD_REAL, &common);
    for (auto [row, column, value] : entries) {
        if (row % stride || column % stride) continue;
        static_cast<int*>(list->i)[list->nnz] = row / stride;
        static_cast<int*>(list->j)[list->nnz] = column / stride;
        static_cast<double*>(list->x)[list->nnz++] = value;
    }
    auto matrix = cholmod_triplet_to_sparse(list, 0, &common);
    cholmod_free_triplet(&list, &common);
    return matrix;
}

static cholmod_dense* solve(cholmod_sparse* matrix, cholmod_sparse* graph, cholmod_dense* loads, Way way) {
    common.supernodal = way.supernodal ? CHOLMOD_SUPERNODAL : CHOLMOD_SIMPLICIAL;
    common.nmethods = 1;
    common.method[0].ordering = way.byBlocks ? CHOLMOD_GIVEN : way.metis ? CHOLMOD_METIS : CHOLMOD_AMD;
    std::vector<int> blocks(graph->nrow), order(matrix->nrow);
    if (way.byBlocks) {
        if (way.metis) cholmod_metis(graph, nullptr, 0, false, blocks.data(), &common);
        else cholmod_amd(graph, nullptr, 0, blocks.data(), &common);
        for (size_t i = 0; i < order.size(); i++) order[i] = 6 * blocks[i / 6] + i % 6;
    }
    auto factor = cholmod_analyze_p(matrix, way.byBlocks ? order.data() : nullptr, nullptr, 0, &common);
    // Column by column, a full factor takes minutes and cannot win.
    bool hopeless = !way.supernodal && common.fl > 500 * common.lnz;
    bool factored = !hopeless && cholmod_factorize(matrix, factor, &common) && common.status == CHOLMOD_OK;
    auto solution = factored ? cholmod_solve(CHOLMOD_A, factor, loads, &common) : nullptr;
    cholmod_free_factor(&factor, &common);
    return solution;
}

int main(int, char** arguments) {
    // Freed memory is kept, so that later rounds do not pay for fresh pages.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);
    cholmod_start(&common);
    std::ifstream problem(arguments[1], std::ios::binary);
    int sizes[2];
    problem.read(reinterpret_cast<char*>(sizes), sizeof sizes);
    std::vector<Entry> entries(sizes[1]);
    problem.read(reinterpret_cast<char*>(entries.data()), entries.size() * sizeof(Entry));
    auto loads = cholmod_zeros(sizes[0], 1, CHOLMOD_REAL, &common);
    problem.read(static_cast<char*>(loads->x), sizes[0] * sizeof(double));
    auto matrix = sparse(entries, sizes[0], 1), graph = sparse(entries, sizes[0], 6);

    double best = 1e9;
    std::string name;
    for (int bits = 7; bits >= 0; bits--) {
        Way way{bool(bits & 4), bool(bits & 1), bool(bits & 2)};
        std::vector<double> times;
        cholmod_dense* solution = nullptr;
        for (double began = cpuSeconds(); times.size() < 3 || cpuSeconds() < began + 0.1;) {
            cholmod_free_dense(&solution, &common);
            double before = cpuSeconds();
            solution = solve(matrix, graph, loads, way);
            times.push_back(cpuSeconds() - before);
            if (!solution || (times.size() == 1 && times[0] > 0.1 + 1.5 * best)) break;
        }
        std::sort(times.begin(), times.end());
        if (solution && times[times.size() / 2] < best) {
            best = times[times.size() / 2];
            name = std::string(way.supernodal ? "supernodal, " : "simplicial, ") + (way.metis ? "METIS" : "AMD")
                + (way.byBlocks ? " on joints" : "");
            std::ofstream(arguments[2], std::ios::binary).write(static_cast<char*>(solution->x), sizes[0] * sizeof(double));
        }
        cholmod_free_dense(&solution, &common);
    }
    std::printf("%.9f %s", best, name.c_str());
    return name.empty();
}
