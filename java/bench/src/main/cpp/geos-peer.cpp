// Times GEOS on the inputs of the Java benchmarks.
//
//   geos-peer version
//   geos-peer intersection|union|unary INPUT OUTPUT SAMPLES
//
// INPUT and OUTPUT hold one geometry a line, as WKB in hexadecimal. A binary operation takes them in
// pairs. Standard output gets one line a sample: nanoseconds a case.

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

  std::vector<GEOSGeometry*> results(operands.size() / (operation == "unary" ? 1 : 2));
  const auto binary = operation == "union" ? GEOSUnion_r : GEOSIntersection_r;
  // The first sample is a warm-up.
  for (int sample = 0; sample <= std::stoi(arguments[4]); sample++) {
    for (GEOSGeometry* old : results) {
      GEOSGeom_destroy_r(geos, old);
    }
    const auto start = std::chrono::steady_clock::now();
    for (std::size_t i = 0; i < results.size(); i++) {
      results[i] = operation == "unary" ? GEOSUnaryUnion_r(geos, operands[i])
                                        : binary(geos, operands[2 * i], operands[2 * i + 1]);
    }
    const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    if (sample > 0) {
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
