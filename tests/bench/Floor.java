import java.io.IOException;

/** The least that any solver in Java must do: read the input and print a line. */
final class Floor {
    private Floor() {
    }

    public static void main(String[] args) throws IOException {
        byte[] buffer = new byte[8192];
        long total = 0;
        for (int read = 0; read >= 0; read = System.in.read(buffer)) {
            total += read;
        }
        System.out.println(total);
    }
}
