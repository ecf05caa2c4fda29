// Times Qhull's convex hull in space. peer.h says how it is called.

extern "C" {
#include <libqhull_r/qhull_ra.h>
}

#include "peer.h"

namespace {

// Qt cuts merged facets into triangles.
Answers corners(std::vector<double>& xyz) {
  qhT state;
  qhT* qh = &state;
  qh_zero(qh, stderr);
  char options[] = "qhull Qt";
  if (qh_new_qhull(qh, 3, xyz.size() / 3, xyz.data(), False, options, nullptr, stderr) != 0) {
    throw std::runtime_error("Qhull failed");
  }
  Answers points;
  vertexT* vertex;
  FORALLvertices { points.push_back(qh_pointid(qh, vertex->point)); }
  int blocks;
  int bytes;
  qh_freeqhull(qh, !qh_ALL);
  qh_memfreeshort(qh, &blocks, &bytes);
  return points;
}

Answers run(const std::string& task, const Settings& settings) {
  if (task != "hull3d") {
    throw std::runtime_error("unknown task " + task);
  }
  std::vector<double> xyz = read_doubles(settings.input);
  keep_freed_memory();
  // The run that gives the answer is also the warm-up.
  const Answers answer = corners(xyz);
  for (int sample = 0; sample < settings.samples; sample++) {
    const auto start = Clock::now();
    corners(xyz);
    std::cout << nanos_since(start) / (xyz.size() / 3) << '\n';
  }
  return answer;
}

}  // namespace

int main(int count, char** arguments) {
  const std::string version = qh_version;
  return serve(count, arguments, ("Qhull " + version.substr(0, version.find(".r"))).c_str(), run);
}
