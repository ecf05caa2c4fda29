// Times GEOS on the inputs of the Java benchmarks.
//
//   geos-peer version
//   geos-peer intersection|union|unary|dissolve|pieces|buffer=DISTANCE INPUT OUTPUT SAMPLES
//
// INPUT and OUTPUT hold one geometry a line, as WKB in hexadecimal. A binary operation takes them in
// pairs. Standard output gets one line a sample: nanoseconds a case.
// dissolve unites each member of a collection, and pieces intersects the members of two collections.

#include <geos_c.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace {

void fail(const char* message, void*) {
  std::cerr << "geos-peer: " << message << '\n';
  std::exit(1);
}

GEOSGeometry* collect(GEOSContextHandle_t geos, std::vector<GEOSGeometry*>& members) {
  return GEOSGeom_createCollection_r(geos, GEOS_GEOMETRYCOLLECTION, members.data(), members.size());
}

GEOSGeometry* dissolve(GEOSContextHandle_t geos, const GEOSGeometry* groups) {
  std::vector<GEOSGeometry*> unions;
  for (int i = 0; i < GEOSGetNumGeometries_r(geos, groups); i++) {
    unions.push_back(GEOSUnaryUnion_r(geos, GEOSGetGeometryN_r(geos, groups, i)));
  }
  return collect(geos, unions);
}

GEOSGeometry* pieces(GEOSContextHandle_t geos, const GEOSGeometry* a, const GEOSGeometry* b) {
  using Found = std::vector<const GEOSGeometry*>;
  GEOSSTRtree* tree = GEOSSTRtree_create_r(geos, 10);
  for (int i = 0; i < GEOSGetNumGeometries_r(geos, b); i++) {
    const GEOSGeometry* other = GEOSGetGeometryN_r(geos, b, i);
    GEOSSTRtree_insert_r(geos, tree, other, const_cast<GEOSGeometry*>(other));
  }
  const auto note = [](void* item, void* found) {
    static_cast<Found*>(found)->push_back(static_cast<GEOSGeometry*>(item));
  };
  std::vector<GEOSGeometry*> results;
  for (int i = 0; i < GEOSGetNumGeometries_r(geos, a); i++) {
    const GEOSGeometry* one = GEOSGetGeometryN_r(geos, a, i);
    const GEOSPreparedGeometry* prepared = GEOSPrepare_r(geos, one);
    Found found;
    GEOSSTRtree_query_r(geos, tree, one, note, &found);
    for (const GEOSGeometry* other : found) {
      if (GEOSPreparedIntersects_r(geos, prepared, other)) {
        results.push_back(GEOSIntersection_r(geos, one, other));
      }
    }
    GEOSPreparedGeom_destroy_r(geos, prepared);
  }
  GEOSSTRtree_destroy_r(geos, tree);
  return collect(geos, results);
}

}  // namespace

int main(int count, char** arguments) {
  if (count == 2) {
    std::printf("GEOS %d.%d.%d\n", GEOS_VERSION_MAJOR, GEOS_VERSION_MINOR, GEOS_VERSION_PATCH);
    return 0;
  }
  if (count != 5) {
    fail("expected OPERATION INPUT OUTPUT SAMPLES", nullptr);
  }
  const GEOSContextHandle_t geos = GEOS_init_r();
  GEOSContext_setErrorMessageHandler_r(geos, fail, nullptr);
  const std::string operation = arguments[1];
  std::vector<GEOSGeometry*> operands;
  std::ifstream input(arguments[2]);
  for (std::string line; std::getline(input, line);) {
    const auto* hex = reinterpret_cast<const unsigned char*>(line.data());
    operands.push_back(GEOSGeomFromHEX_buf_r(geos, hex, line.size()));
  }

  const bool isBuffer = operation.rfind("buffer=", 0) == 0;
  const double distance = isBuffer ? std::stod(operation.substr(7)) : 0;
  const bool isUnary = isBuffer || operation == "unary" || operation == "dissolve";
  std::vector<GEOSGeometry*> results(operands.size() / (isUnary ? 1 : 2));
  const auto unary = operation == "dissolve" ? dissolve : GEOSUnaryUnion_r;
  const auto binary = operation == "pieces"  ? pieces
                      : operation == "union" ? GEOSUnion_r
                                             : GEOSIntersection_r;
  // The first sample is a warm-up, unless it is the only one.
  const int samples = std::stoi(arguments[4]);
  for (int sample = 0; sample <= samples; sample++) {
    for (GEOSGeometry* old : results) {
      GEOSGeom_destroy_r(geos, old);
    }
    const auto start = std::chrono::steady_clock::now();
    for (std::size_t i = 0; i < results.size(); i++) {
      results[i] = isBuffer  ? GEOSBuffer_r(geos, operands[i], distance, 8)
                   : isUnary ? unary(geos, operands[i])
                             : binary(geos, operands[2 * i], operands[2 * i + 1]);
    }
    const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    if (sample > 0 || samples == 0) {
      std::cout << time.count() / results.size() << '\n';
    }
  }

  std::ofstream output(arguments[3]);
  for (const GEOSGeometry* result : results) {
    std::size_t size;
    unsigned char* hex = GEOSGeomToHEX_buf_r(geos, result, &size);
    output.write(reinterpret_cast<char*>(hex), size) << '\n';
    GEOSFree_r(geos, hex);
  }
  return output.flush() ? 0 : 1;
}
