package org.tactusrti.cli.plot;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;

/** Panels, two to a row, as one picture. */
public final class Plot {
  private static final int WIDTH = 760;
  private static final int HEIGHT = 520;

  private Plot() {}

  /**
   * Returns the bytes of a PNG file.
   *
   * @throws IOException if this machine cannot draw text
   */
  public static byte[] png(List<Panel> panels) throws IOException {
    System.setProperty("java.awt.headless", "true");
    requireFonts();
    int columns = Math.min(2, panels.size());
    int rows = (panels.size() + columns - 1) / columns;
    BufferedImage image =
        new BufferedImage(columns * WIDTH, rows * HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
    for (int i = 0; i < panels.size(); i++) {
      Rectangle area = new Rectangle(i % columns * WIDTH, i / columns * HEIGHT, WIDTH, HEIGHT);
      Chart.draw(panels.get(i), canvas, area);
    }
    canvas.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  /** What the JDK throws depends on which is missing: the fonts, or a library that reads them. */
  private static void requireFonts() throws IOException {
    try {
      var unused =
          new Font(Font.SANS_SERIF, Font.PLAIN, 12)
              .getStringBounds("0", new FontRenderContext(null, true, true));
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new IOException(
          "cannot draw the plot, as Java finds no fonts; install fontconfig and a font"
              + " (on Debian: fontconfig, libharfbuzz0b and fonts-dejavu-core)",
          e);
    }
  }
}
