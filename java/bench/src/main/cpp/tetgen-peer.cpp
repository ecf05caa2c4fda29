// Times TetGen's Delaunay triangulation. peer.h says how it is called.

#define TETLIBRARY
#include <tetgen.h>

#include "peer.h"

namespace {

// Q is quiet, J keeps the numbers of the points, and N, E and F leave out nodes, elements and faces.
void triangulate(std::string switches, tetgenio& input, tetgenio& output) {
  tetrahedralize(switches.data(), &input, &output);
}

Answers run(const std::string& task, const Settings& settings) {
  if (task != "delaunay3d") {
    throw std::runtime_error("unknown task " + task);
  }
  const std::vector<double> coordinates = read_doubles(settings.input);
  tetgenio input;
  input.numberofpoints = coordinates.size() / 3;
  input.pointlist = new double[coordinates.size()];
  std::copy(coordinates.begin(), coordinates.end(), input.pointlist);
  keep_freed_memory();
  // The run that gives the answer is also the warm-up.
  tetgenio mesh;
  triangulate("QJNF", input, mesh);
  for (int sample = 0; sample < settings.samples; sample++) {
    tetgenio nothing;
    const auto start = Clock::now();
    triangulate("QJNEF", input, nothing);
    std::cout << nanos_since(start) / input.numberofpoints << '\n';
  }
  return Answers(mesh.tetrahedronlist, mesh.tetrahedronlist + 4 * mesh.numberoftetrahedra);
}

}  // namespace

int main(int count, char** arguments) { return serve(count, arguments, "TetGen 1.5", run); }
