// What the peers on points have in common.
//
//   PEER version
//   PEER TASK INPUT OUTPUT SAMPLES MILLISECONDS
//
// INPUT holds doubles, and OUTPUT gets 32-bit signs or vertex indices, both in native byte order.
// Standard output gets one line a sample: nanoseconds a call, or a point of a triangulation.

#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

#ifdef __GLIBC__
#include <malloc.h>
#endif

using Clock = std::chrono::steady_clock;
using Answers = std::vector<std::int32_t>;

struct Settings {
  std::string input;
  int samples;
  double sample_nanos;
};

inline double nanos_since(Clock::time_point start) {
  return std::chrono::duration<double, std::nano>(Clock::now() - start).count();
}

inline std::vector<double> read_doubles(const std::string& path) {
  std::vector<double> c(std::filesystem::file_size(path) / sizeof(double));
  std::ifstream file(path, std::ios::binary);
  if (!file.read(reinterpret_cast<char*>(c.data()), c.size() * sizeof(double))) {
    throw std::runtime_error("cannot read " + path);
  }
  return c;
}

// Freed memory stays with the process, as in a JVM, so only the warm-up pays for fresh pages.
inline void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
#endif
}

inline int serve(int count, char** arguments, const char* version,
                 Answers (*run)(const std::string& task, const Settings&)) {
  try {
    if (count == 2 && std::string(arguments[1]) == "version") {
      std::cout << version << '\n';
      return 0;
    }
    if (count != 6) {
      throw std::runtime_error("expected TASK INPUT OUTPUT SAMPLES MILLISECONDS");
    }
    const Answers answers =
        run(arguments[1], {arguments[2], std::stoi(arguments[4]), 1e6 * std::stod(arguments[5])});
    std::ofstream file(arguments[3], std::ios::binary);
    file.write(reinterpret_cast<const char*>(answers.data()), answers.size() * sizeof(answers[0]));
    if (!file.flush()) {
      throw std::runtime_error(std::string("cannot write ") + arguments[3]);
    }
    return 0;
  } catch (const std::exception& error) {
    std::cerr << arguments[0] << ": " << error.what() << '\n';
    return 1;
  }
}
