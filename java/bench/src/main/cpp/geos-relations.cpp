// Times GEOS's relations, validity and distances on the inputs of the Java benchmarks.
//
//   geos-relations                  prints the version
//   geos-relations intersects|covers|matrix|locate|valid|distance|within INPUT SAMPLES
//
// INPUT holds pairs of geometries, one a line, as WKB in hexadecimal. For locate the second of a pair
// holds points, and the first is prepared. valid tests the first only, and within is at a distance of 1.
// Standard output gets one line a sample, with the nanoseconds of a case, and then one line for the
// answer of each case.

#include <geos_c.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

int main(int count, char** arguments) {
  if (count != 4) {
    std::cout << "GEOS " << GEOS_VERSION_MAJOR << '.' << GEOS_VERSION_MINOR << '.'
              << GEOS_VERSION_PATCH << '\n';
    return count == 1 ? 0 : 1;
  }
  const GEOSContextHandle_t geos = GEOS_init_r();
  const std::string operation = arguments[1];
  struct Case {
    const GEOSGeometry* a;
    const GEOSPreparedGeometry* prepared;
    const GEOSGeometry* b;
    char truth;
    char* matrix;
    double distance;
  };
  const auto read = [&](const std::string& hex) {
    return GEOSGeomFromHEX_buf_r(geos, reinterpret_cast<const unsigned char*>(hex.data()), hex.size());
  };
  const bool locates = operation == "locate";
  const bool wantsMatrix = operation == "matrix";
  const bool wantsDistance = operation == "distance";
  const bool validates = operation == "valid";
  const bool isWithin = operation == "within";
  std::vector<Case> cases;
  std::ifstream input(arguments[2]);
  for (std::string first, second; input >> first >> second;) {
    const GEOSGeometry* a = read(first);
    const GEOSGeometry* b = read(second);
    const GEOSPreparedGeometry* prepared = locates ? GEOSPrepare_r(geos, a) : nullptr;
    for (int i = 0; i < (locates ? GEOSGetNumGeometries_r(geos, b) : 1); i++) {
      cases.push_back({a, prepared, locates ? GEOSGetGeometryN_r(geos, b, i) : b, 0, nullptr, 0});
    }
  }

  const auto test = operation == "covers" ? GEOSCovers_r : GEOSIntersects_r;
  // The first sample is a warm-up, which also builds the indexes of prepared geometries.
  for (int sample = 0; sample <= std::stoi(arguments[3]); sample++) {
    const auto start = std::chrono::steady_clock::now();
    for (Case& one : cases) {
      if (locates) {
        one.truth = GEOSPreparedIntersects_r(geos, one.prepared, one.b);
      } else if (wantsMatrix) {
        GEOSFree_r(geos, one.matrix);
        one.matrix = GEOSRelate_r(geos, one.a, one.b);
      } else if (wantsDistance) {
        GEOSDistance_r(geos, one.a, one.b, &one.distance);
      } else if (validates) {
        one.truth = GEOSisValid_r(geos, one.a);
      } else if (isWithin) {
        one.truth = GEOSDistanceWithin_r(geos, one.a, one.b, 1);
      } else {
        one.truth = test(geos, one.a, one.b);
      }
    }
    const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    if (sample > 0) {
      std::cout << time.count() / cases.size() << '\n';
    }
  }
  const char* const truths[] = {"false", "true", "fails"};
  std::cout.precision(17);
  for (const Case& one : cases) {
    if (wantsDistance) {
      std::cout << one.distance << '\n';
    } else {
      std::cout << (!wantsMatrix ? truths[one.truth + 0] : one.matrix ? one.matrix : "fails") << '\n';
    }
  }
  return std::cout.flush() ? 0 : 1;
}
