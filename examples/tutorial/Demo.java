import com.example.TurnPredicate;

public class Demo {
  public static void main(String[] args) {
    double n = 1e8;
    System.out.println("doubles: " + ((n + 1) * (n - 1) - n * n));
    System.out.println("exact:   " + TurnPredicate.turn(0, 0, n + 1, n, 0, 0, n, n - 1));
  }
}
