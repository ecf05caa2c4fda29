package example;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.UDFRegistration;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.sedona_sql.UDT.GeometryUDT;
import org.apache.spark.sql.types.DataType;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.relateng.RelatePredicate;
import org.plumbline.jts.DistanceOp;
import org.plumbline.jts.IsValidOp;
import org.plumbline.jts.Overlay;
import org.plumbline.jts.RelateNG;

/** Plumbline's operations as SQL functions on Sedona's geometries. A NULL argument gives NULL. */
final class Functions {
  private static final DataType GEOMETRY = new GeometryUDT();

  private Functions() {}

  static void register(SparkSession spark) {
    UDFRegistration sql = spark.udf();
    sql.register(
        "PL_Intersects",
        binary((a, b) -> RelateNG.relate(a, b, RelatePredicate.intersects())),
        BooleanType);
    sql.register(
        "PL_Covers",
        binary((a, b) -> RelateNG.relate(a, b, RelatePredicate.covers())),
        BooleanType);
    sql.register("PL_Relate", binary((a, b) -> RelateNG.relate(a, b).toString()), StringType);
    sql.register("PL_Distance", binary(DistanceOp::distance), DoubleType);
    sql.register(
        "PL_DWithin", (UDF3<Geometry, Geometry, Number, Boolean>) Functions::isWithin, BooleanType);
    sql.register("PL_IsValid", unary(IsValidOp::isValid), BooleanType);
    sql.register("PL_Intersection", binary(Overlay::intersection), GEOMETRY);
    sql.register("PL_Difference", binary(Overlay::difference), GEOMETRY);
    sql.register("PL_Union", unary(Overlay::union), GEOMETRY);
    sql.register("PL_Repair", unary(Overlay::repair), GEOMETRY);
  }

  private static Boolean isWithin(Geometry a, Geometry b, Number distance) {
    return a == null || b == null || distance == null
        ? null
        : DistanceOp.isWithinDistance(a, b, distance.doubleValue());
  }

  private static <T> UDF1<Geometry, T> unary(UDF1<Geometry, T> function) {
    return a -> a == null ? null : function.call(a);
  }

  private static <T> UDF2<Geometry, Geometry, T> binary(UDF2<Geometry, Geometry, T> function) {
    return (a, b) -> a == null || b == null ? null : function.call(a, b);
  }
}
