// CGAL on triangles in space. A mesh is its numbers of points and of triangles, the coordinates,
// the indices, and then any points to locate. Building the Surface_mesh is not timed.

#pragma once

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_mesh_processing/self_intersections.h>
#include <CGAL/Side_of_triangle_mesh.h>
#include <CGAL/Surface_mesh.h>

#include "peer.h"

namespace solids {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;

// The first sample is a warm-up, in which CGAL also builds its lazy tree.
template <class Work>
void time_work(const Settings& settings, std::size_t operations, Work work) {
  for (int sample = 0; sample <= settings.samples; sample++) {
    const auto start = Clock::now();
    std::size_t done = 0;
    do {
      work();
      done += operations;
    } while (nanos_since(start) < settings.sample_nanos);
    if (sample > 0) {
      std::cout << nanos_since(start) / done << '\n';
    }
  }
}

inline Point point_at(const double* c) { return Point(c[0], c[1], c[2]); }

inline Answers time_pairs(const Settings& settings) {
  const std::vector<double> c = read_doubles(settings.input);
  std::vector<Kernel::Triangle_3> triangles;
  for (std::size_t i = 0; i < c.size(); i += 9) {
    triangles.emplace_back(point_at(&c[i]), point_at(&c[i + 3]), point_at(&c[i + 6]));
  }
  Answers meet(triangles.size() / 2);
  time_work(settings, meet.size(), [&] {
    for (std::size_t i = 0; i < meet.size(); i++) {
      meet[i] = CGAL::do_intersect(triangles[2 * i], triangles[2 * i + 1]);
    }
  });
  return meet;
}

// Returns the points that follow the mesh.
inline std::vector<Point> read_mesh(const Settings& settings, Mesh& mesh) {
  const std::vector<double> c = read_doubles(settings.input);
  std::size_t at = 2;
  for (int point = 0; point < c[0]; point++, at += 3) {
    mesh.add_vertex(point_at(&c[at]));
  }
  const auto vertex = [&](std::size_t i) { return Mesh::Vertex_index(c[i]); };
  for (int triangle = 0; triangle < c[1]; triangle++, at += 3) {
    if (mesh.add_face(vertex(at), vertex(at + 1), vertex(at + 2)) == Mesh::null_face()) {
      throw std::runtime_error("the mesh is no manifold");
    }
  }
  std::vector<Point> rest;
  for (; at < c.size(); at += 3) {
    rest.push_back(point_at(&c[at]));
  }
  return rest;
}

inline Answers time_self_intersections(const Settings& settings) {
  keep_freed_memory();
  Mesh mesh;
  read_mesh(settings, mesh);
  std::vector<std::pair<Mesh::Face_index, Mesh::Face_index>> pairs;
  time_work(settings, mesh.number_of_faces(), [&] {
    pairs.clear();
    CGAL::Polygon_mesh_processing::self_intersections(mesh, std::back_inserter(pairs));
  });
  Answers faces;
  for (const auto& [first, second] : pairs) {
    faces.push_back(first.idx());
    faces.push_back(second.idx());
  }
  return faces;
}

// 1 inside, 0 on the boundary and -1 outside.
inline Answers time_locating(const Settings& settings) {
  Mesh mesh;
  const std::vector<Point> points = read_mesh(settings, mesh);
  const CGAL::Side_of_triangle_mesh<Mesh, Kernel> side(mesh);
  Answers sides(points.size());
  time_work(settings, points.size(), [&] {
    for (std::size_t i = 0; i < points.size(); i++) {
      sides[i] = side(points[i]);
    }
  });
  return sides;
}

}  // namespace solids
