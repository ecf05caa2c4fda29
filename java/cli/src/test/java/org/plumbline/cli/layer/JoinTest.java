package org.plumbline.cli.layer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.cli.Run;

class JoinTest {
  private static final String THINGS =
      """
      name,WKT
      well,POINT (1 1)
      post,POINT (2 1)
      road,"LINESTRING (1 1, 3 1)"
      mast,POINT (7 6)
      lost,
      """;

  @TempDir Path folder;
  private Path zones;

  @BeforeEach
  void writeZones() throws IOException {
    zones =
        Files.writeString(
            folder.resolve("zones.csv"),
            """
            name,WKT
            west,"POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))"
            void,POLYGON EMPTY
            east,"POLYGON ((2 0, 4 0, 4 2, 2 2, 2 0))"
            """);
  }

  private Run join(String input, String options) {
    return plumbline(
        input,
        Stream.concat(Stream.of("join", "-", zones), Stream.of(options.split(" "))).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--where=intersects | well,west post,west post,east road,west road,east",
        "--where=within | well,west",
        "--where=coveredBy | well,west post,west post,east",
        "--where=touches | post,west post,east",
        "--where=crosses --keep-all | well, post, road,west road,east mast, lost,",
        "--where=disjoint | well,east mast,west mast,east",
        "--where=1******** | road,west road,east",
        "--where=ff0****** | well,east mast,west mast,east",
        "--distance=5 | well,west well,east post,west post,east road,west road,east mast,east",
        "--distance=0.999 | well,west post,west post,east road,west road,east",
        "--where=covered-by --distance=1 | well,west well,east post,west post,east road,west road,east",
        "--where=covers --distance=1.5 | well,west road,west road,east"
      })
  void pairsRowsInOrder(String options, String pairs) {
    assertEquals(
        "WKT,name,name_2 " + pairs,
        join(THINGS, options)
            .output()
            .replace("\"", "")
            .lines()
            .map(line -> line.replaceFirst("^(.*\\))?,", ""))
            .collect(Collectors.joining(" ")));
  }

  @Test
  void keepsIdsAndTheSystemAndSaysWhatIsLeftOut() {
    String feature =
        """
        {"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:25832"}},"features":[
        {"type":"Feature","id":7,"properties":{"depth":2.5},"geometry":{"type":"Point","coordinates":[1,1,9]}}]}
        """;
    String joined = join(feature, "--output-format=geojson").output().replace(" ", "");
    for (String part : new String[] {"25832", "\"id\":7", "\"depth\":2.5", "\"west\"", "[1,1,9]"}) {
      assertTrue(joined.contains(part), joined);
    }
    assertTrue(join(THINGS, "--where=within").err().contains("left out 4 rows of 5"));
  }

  @Test
  void refusesWhatMakesNoSense() {
    join(THINGS, "--where=near").assertRefused("no relation 'near'; choose from intersects,");
    join(THINGS, "--where=touches --distance=1").assertRefused("--distance is for intersects");
    join(THINGS, "--distance=-1").assertRefused("must be finite and not negative");
    plumbline(THINGS, "join", "-", "-").assertRefused("cannot both come from standard input");
  }
}
