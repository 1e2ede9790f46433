package org.relz.experiments.plots;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.relz.experiments.tables.Latex;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.files.Sha256;

/** Saves figures as PNG, SVG and PDF. */
public final class FigureFiles {
  private static final double PNG_SCALE = 1.5;

  private static final Pattern PATH = Pattern.compile("<path d=\"[^\"]*");

  private FigureFiles() {}

  /**
   * Saves a figure and returns its files. Unless {@code redraw} is set, files that already show the
   * same data are left alone: pixels differ with fonts and JDKs, and a rerun should not change
   * committed plots. A hash of the data, in a comment at the end of the SVG file, tells that.
   */
  public static List<Path> save(Figure figure, Path folder, boolean redraw) throws IOException {
    Path png = folder.resolve(figure.name() + ".png");
    Path svg = folder.resolve(figure.name() + ".svg");
    Path pdf = folder.resolve(figure.name() + ".pdf");
    List<Path> files = List.of(png, svg, pdf);
    String stamp = "<!-- data " + Sha256.of(figure.toString()) + " -->\n";
    if (!redraw
        && files.stream().allMatch(Files::exists)
        && Files.readString(svg, ISO_8859_1).endsWith(stamp)) {
      return files;
    }
    requireFonts();
    FigurePainter painter = new FigurePainter(figure, Grid.forScreen(figure), Style.SCREEN);
    PendingFile.write(png, png(painter));
    PendingFile.write(pdf, pdf(painter, Style.SCREEN));
    PendingFile.write(svg, (svg(painter) + "\n" + stamp).getBytes(UTF_8));
    return files;
  }

  /**
   * Saves a figure for print, as PDF and as {@code NAME-figure.tex}, which includes it with its
   * caption. A figure with many panels becomes several, so that each fits a page.
   */
  public static List<Path> saveForPrint(Figure figure, Path folder) throws IOException {
    requireFonts();
    List<Path> files = new ArrayList<>();
    StringBuilder latex = new StringBuilder();
    for (Grid grid : Grid.forPrint(figure)) {
      boolean isFirst = files.isEmpty();
      String name = figure.name() + (isFirst ? "" : "-" + (1 + files.size()));
      Path pdf = folder.resolve(name + ".pdf");
      PendingFile.write(pdf, pdf(new FigurePainter(figure, grid, Style.PAPER), Style.PAPER));
      files.add(pdf);
      String caption = figure.title() + (isFirst ? ". " + figure.caption() : ", continued.");
      latex.append(Latex.figure(name, caption.strip(), grid.width() > Grid.COLUMN));
    }
    Path tex = folder.resolve(figure.name() + "-figure.tex");
    PendingFile.write(tex, latex.toString().getBytes(UTF_8));
    files.add(tex);
    return files;
  }

  private static void requireFonts() throws IOException {
    System.setProperty("java.awt.headless", "true");
    try {
      Fonts.width("z", Fonts.TEXT);
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new IOException(
          "the CSV is written, but plots need fonts: install fontconfig and a font (on Debian:"
              + " apt-get install fontconfig libharfbuzz0b fonts-dejavu-core), then run 'relz plot'",
          e);
    }
  }

  private static byte[] png(FigurePainter painter) throws IOException {
    BufferedImage image =
        new BufferedImage(
            (int) (painter.width() * PNG_SCALE),
            (int) (painter.height() * PNG_SCALE),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.scale(PNG_SCALE, PNG_SCALE);
    painter.paint(canvas);
    canvas.dispose();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, "png", out);
    return out.toByteArray();
  }

  /** Letters are drawn as outlines, so the PDF file needs no font. */
  private static byte[] pdf(FigurePainter painter, Style style) throws IOException {
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D canvas = new PdfBoxGraphics2D(document, painter.width(), painter.height());
      painter.paint(canvas);
      canvas.dispose();
      float scale = (float) style.points;
      PDPage page = new PDPage(new PDRectangle(scale * painter.width(), scale * painter.height()));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(scale, scale));
        content.drawForm(canvas.getXFormObject());
      }
      // PDFBox would take the identifier from the clock, and no two files would be equal.
      document.setDocumentId(0L);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.save(out);
      return out.toByteArray();
    }
  }

  private static String svg(FigurePainter painter) throws IOException {
    VectorGraphics2D canvas = new VectorGraphics2D();
    painter.paint(canvas);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new SVGProcessor()
        .getDocument(canvas.getCommands(), new PageSize(painter.width(), painter.height()))
        .writeTo(out);
    // The library leaves out a font size of 12, for which a browser would take 16.
    String svg = out.toString(UTF_8).replaceFirst("<svg ", "<svg font-size=\"12\" ");
    // XChart draws letters as paths, whose needless decimals would be a third of the file.
    return PATH.matcher(svg)
        .replaceAll(path -> path.group().replaceAll("(\\.\\d\\d)\\d+\\b", "$1"));
  }
}
