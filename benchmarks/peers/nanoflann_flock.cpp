// The flock of FlockBenchmark.cs on nanoflann's k-d tree, written as a careful C++ programmer would: one thread, floats,
// the tree rebuilt in every step, and neighbors summed as they are found, with no list and no sorting.
// Usage: nanoflann_flock AGENTS EDGE STEPS   Prints: agent-steps/s, mean in range at the end, mean seen.
#include <nanoflann.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <random>
#include <vector>

using Vec = std::array<float, 3>;
constexpr float Dt = 0.05f, Crowding = 0.5f, Cone = -0.25f, Alignment = 1, Cohesion = 0.2f, Separation = 0.4f;

static float dot(const Vec& a, const Vec& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

static void cap(Vec& v, float longest) {
  if (float length = std::sqrt(dot(v, v)); length > longest)
    for (float& c : v) c *= longest / length;
}

struct Swarm {
  std::vector<Vec> position, velocity;
  size_t kdtree_get_point_count() const { return position.size(); }
  float kdtree_get_pt(size_t agent, size_t axis) const { return position[agent][axis]; }
  template <class Box> bool kdtree_get_bbox(Box&) const { return false; }
};

// A nanoflann result set.
struct Sums {
  using DistanceType = float;
  const Swarm& swarm;
  size_t self;
  Vec offsets{}, velocities{}, crowdedOffsets{};
  int inRange = 0, seen = 0, crowded = 0;

  bool full() const { return true; }
  float worstDist() const { return 1; }
  void sort() {}
  bool addPoint(float squared, size_t other) {
    if (other == self) return true;
    inRange++;
    Vec offset;
    for (int k = 0; k < 3; k++) offset[k] = swarm.position[other][k] - swarm.position[self][k];
    const Vec& own = swarm.velocity[self];
    float ahead = dot(offset, own);
    if (ahead * std::fabs(ahead) < Cone * squared * dot(own, own)) return true;
    bool close = squared < Crowding * Crowding;
    seen++;
    crowded += close;
    for (int k = 0; k < 3; k++) {
      offsets[k] += offset[k];
      velocities[k] += swarm.velocity[other][k] - own[k];
      crowdedOffsets[k] += close * offset[k];
    }
    return true;
  }
};

static void step(Swarm& swarm, Swarm& next, double& inRange, double& seen) {
  nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<float, Swarm>, Swarm, 3> tree(3, swarm, {24});
  inRange = 0;
  for (size_t i = 0; i < swarm.position.size(); i++) {
    Sums sums{swarm, i};
    tree.findNeighbors(sums, swarm.position[i].data(), {});
    inRange += sums.inRange;
    seen += sums.seen;
    Vec push, velocity = swarm.velocity[i];
    for (int k = 0; k < 3; k++)
      push[k] = (Alignment * sums.velocities[k] + Cohesion * sums.offsets[k]) / std::max(sums.seen, 1) -
                Separation * sums.crowdedOffsets[k] / std::max(sums.crowded, 1);
    cap(push, 30);
    cap(velocity, 1);
    for (int k = 0; k < 3; k++) {
      next.position[i][k] = swarm.position[i][k] + velocity[k] * Dt + push[k] * (Dt * Dt / 2);
      next.velocity[i][k] = velocity[k] + push[k] * Dt;
    }
  }
  std::swap(swarm, next);
}

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  const size_t agents = std::atol(argv[1]);
  const int steps = std::atoi(argv[3]);
  std::mt19937 random(1);
  std::uniform_real_distribution<float> place(0, std::atof(argv[2]));
  std::normal_distribution<float> normal;
  Swarm start;
  for (size_t i = 0; i < agents; i++) {
    Vec heading{normal(random), normal(random), normal(random)};
    float length = std::sqrt(dot(heading, heading));
    start.position.push_back({place(random), place(random), place(random)});
    start.velocity.push_back({heading[0] / length, heading[1] / length, heading[2] / length});
  }

  std::vector<double> rates;
  double inRange = 0, seen = 0;
  for (double total = 0; total < 1 || (rates.size() < 3 && total < 10);) {
    Swarm swarm = start, next = start;
    seen = 0;
    auto before = std::chrono::steady_clock::now();
    for (int s = 0; s < steps; s++) step(swarm, next, inRange, seen);
    double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - before).count();
    total += seconds;
    rates.push_back(agents * steps / seconds);
  }
  std::sort(rates.begin(), rates.end());
  std::printf("%.0f %.2f %.2f\n", rates[rates.size() / 2], inRange / agents, seen / agents / steps);
}
