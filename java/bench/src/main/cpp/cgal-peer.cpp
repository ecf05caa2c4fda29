// Times CGAL on the inputs of the Java benchmarks. peer.h says how it is called.

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>

#include <algorithm>
#include <unordered_map>

#include "cgal-solids.h"
#include "peer.h"

namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point2 = Kernel::Point_2;
using Point3 = Kernel::Point_3;

template <class Point>
std::vector<Point> read_points(const std::string& path) {
  const std::vector<double> c = read_doubles(path);
  constexpr std::size_t dimension = Point::Ambient_dimension::value;
  std::vector<Point> points;
  for (std::size_t i = 0; i + dimension <= c.size(); i += dimension) {
    if constexpr (dimension == 2) {
      points.emplace_back(c[i], c[i + 1]);
    } else {
      points.emplace_back(c[i], c[i + 1], c[i + 2]);
    }
  }
  return points;
}

template <class Point, std::size_t arity, class Predicate>
Answers time_predicate(const Settings& settings, Predicate predicate) {
  const std::vector<Point> points = read_points<Point>(settings.input);
  Answers signs(points.size() / arity);
  // The first sample is a warm-up.
  for (int sample = 0; sample <= settings.samples; sample++) {
    const auto start = Clock::now();
    std::size_t calls = 0;
    do {
      for (std::size_t i = 0; i < signs.size(); i++) {
        signs[i] = predicate(&points[arity * i]);
      }
      calls += signs.size();
    } while (nanos_since(start) < settings.sample_nanos);
    if (sample > 0) {
      std::cout << nanos_since(start) / calls << '\n';
    }
  }
  return signs;
}

// The timed vertices carry no index, so each is looked up by its coordinates afterwards.
template <class Point, class Mesh>
Answers simplices(const std::vector<Point>& points, const Mesh& mesh) {
  std::vector<std::pair<Point, std::int32_t>> sorted;
  for (const Point& point : points) {
    sorted.emplace_back(point, sorted.size());
  }
  std::sort(sorted.begin(), sorted.end());
  std::unordered_map<const void*, std::int32_t> indices;
  for (const auto vertex : mesh.finite_vertex_handles()) {
    const std::pair<Point, std::int32_t> key(vertex->point(), 0);
    indices[&*vertex] = std::lower_bound(sorted.begin(), sorted.end(), key)->second;
  }
  constexpr int dimension = Point::Ambient_dimension::value;
  Answers corners;
  const auto append = [&](const auto& range) {
    for (const auto simplex : range) {
      for (int corner = 0; corner <= dimension; corner++) {
        corners.push_back(indices.at(&*simplex->vertex(corner)));
      }
    }
  };
  if constexpr (dimension == 2) {
    append(mesh.finite_face_handles());
  } else {
    append(mesh.finite_cell_handles());
  }
  return corners;
}

template <class Point, class Mesh>
Answers time_delaunay(const Settings& settings) {
  const std::vector<Point> points = read_points<Point>(settings.input);
  keep_freed_memory();
  for (int sample = 0;; sample++) {
    const auto start = Clock::now();
    // Inserting a range sorts it spatially first.
    const Mesh mesh(points.begin(), points.end());
    if (sample > 0) {
      std::cout << nanos_since(start) / points.size() << '\n';
    }
    if (sample >= settings.samples) {
      return simplices(points, mesh);
    }
  }
}

using Face = CGAL::Triangulation_face_base_with_info_2<
    int, Kernel, CGAL::Constrained_triangulation_face_base_2<Kernel>>;
using Constrained = CGAL::Constrained_Delaunay_triangulation_2<
    Kernel, CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_2<Kernel>, Face>,
    CGAL::Exact_predicates_tag>;

// Gives each face 1 if it is inside by the even-odd rule, and 0 if not.
void mark_inside(Constrained& mesh) {
  for (const auto face : mesh.all_face_handles()) {
    face->info() = -1;
  }
  std::vector<Constrained::Face_handle> pending{mesh.infinite_face()};
  pending.back()->info() = 0;
  while (!pending.empty()) {
    const auto face = pending.back();
    pending.pop_back();
    for (int side = 0; side < 3; side++) {
      if (face->neighbor(side)->info() < 0) {
        face->neighbor(side)->info() = face->info() ^ face->is_constrained(side);
        pending.push_back(face->neighbor(side));
      }
    }
  }
}

// The second half of the input has, as x, the index of the point after each point of the first.
Answers time_polygons(const Settings& settings) {
  std::vector<Point2> points = read_points<Point2>(settings.input);
  std::vector<std::pair<std::size_t, std::size_t>> sides;
  for (std::size_t i = 0; i < points.size() / 2; i++) {
    sides.emplace_back(i, points[points.size() / 2 + i].x());
  }
  points.resize(sides.size());
  keep_freed_memory();
  for (int sample = 0;; sample++) {
    const auto start = Clock::now();
    Constrained mesh;
    mesh.insert_constraints(points.begin(), points.end(), sides.begin(), sides.end());
    mark_inside(mesh);
    if (sample > 0) {
      std::cout << nanos_since(start) / points.size() << '\n';
    }
    if (sample >= settings.samples) {
      const Answers all = simplices(points, mesh);
      Answers inside;
      auto corners = all.begin();
      for (const auto face : mesh.finite_face_handles()) {
        inside.insert(inside.end(), corners, corners + 3 * face->info());
        corners += 3;
      }
      return inside;
    }
  }
}

Answers run(const std::string& task, const Settings& settings) {
  if (task == "orient2d") {
    return time_predicate<Point2, 3>(
        settings, [](const Point2* p) { return CGAL::orientation(p[0], p[1], p[2]); });
  }
  if (task == "incircle") {
    return time_predicate<Point2, 4>(settings, [](const Point2* p) {
      return CGAL::side_of_oriented_circle(p[0], p[1], p[2], p[3]);
    });
  }
  if (task == "orient3d") {
    return time_predicate<Point3, 4>(
        settings, [](const Point3* p) { return CGAL::orientation(p[0], p[1], p[2], p[3]); });
  }
  if (task == "insphere") {
    return time_predicate<Point3, 5>(settings, [](const Point3* p) {
      return CGAL::side_of_oriented_sphere(p[0], p[1], p[2], p[3], p[4]);
    });
  }
  if (task == "delaunay2d") {
    return time_delaunay<Point2, CGAL::Delaunay_triangulation_2<Kernel>>(settings);
  }
  if (task == "delaunay3d") {
    return time_delaunay<Point3, CGAL::Delaunay_triangulation_3<Kernel>>(settings);
  }
  if (task == "polygons") {
    return time_polygons(settings);
  }
  if (task == "triangles") {
    return solids::time_pairs(settings);
  }
  if (task == "self-intersections") {
    return solids::time_self_intersections(settings);
  }
  if (task == "locate") {
    return solids::time_locating(settings);
  }
  throw std::runtime_error("unknown task " + task);
}

}  // namespace

int main(int count, char** arguments) {
  return serve(count, arguments, "CGAL " CGAL_VERSION_STR " with g++ " __VERSION__, run);
}
