package org.relz.experiments.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;
import org.relz.experiments.run.Claim;
import org.relz.frontend.input.Names;

/** Turns Markdown into a single HTML page, with its figures embedded. */
final class Html {
  private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
  private static final String STYLE =
      """
      body { font: 16px/1.5 system-ui, sans-serif; color: #1c1c1c; background: #fff;
             max-width: 1120px; margin: 2em auto; padding: 0 1em }
      h2 { margin-top: 2em; border-bottom: 1px solid #ccc }
      img { max-width: 100% }
      table { border-collapse: collapse; display: block; overflow-x: auto; font-size: 14px;
              font-variant-numeric: tabular-nums }
      th, td { padding: .25em .7em; border-bottom: 1px solid #e2e2e2; vertical-align: top }
      th:not([align]) { text-align: left }
      td[align], .held, .not-held, .not-tested { white-space: nowrap }
      .held { background: #d5f0e6; font-weight: bold }
      .not-held { background: #fadfcb; font-weight: bold }
      .not-tested { background: #eee }
      @media (max-width: 700px) {
        /* Figures and tables of numbers scroll sideways. The first two tables, which are prose, are stacked. */
        p:has(img) { overflow-x: auto }
        img { max-width: none; width: 900px }
        td { white-space: nowrap }
        table:nth-of-type(-n+2) thead { display: none }
        table:nth-of-type(-n+2) tr { display: block; padding: .6em 0; border-bottom: 1px solid #ccc }
        table:nth-of-type(-n+2) td { display: block; padding: .1em 0; border: 0; white-space: normal }
        table:nth-of-type(-n+2) td:first-child { font-weight: bold }
        table:first-of-type td:nth-child(2)::before { content: "Section " }
      }
      """;

  private Html() {}

  /** Returns the page. Each image NAME.png is replaced by the content of NAME.svg in the folder. */
  static String page(String title, String markdown, Path folder) {
    Node document = Parser.builder().extensions(EXTENSIONS).build().parse(markdown);
    document.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Image image) {
            image.setDestination(
                inline(folder.resolve(image.getDestination().replaceFirst("png$", "svg"))));
          }
        });
    StringBuilder out =
        new StringBuilder(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>");
    new HtmlWriter(out).text(title);
    String body =
        HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true).build().render(document);
    return out + "</title>\n<style>\n" + STYLE + "</style>\n" + markVerdicts(body) + "</html>\n";
  }

  private static String markVerdicts(String body) {
    for (Claim.Verdict verdict : Claim.Verdict.values()) {
      String cell = ">" + Names.of(verdict).replace('-', ' ') + "</td>";
      body = body.replace("<td" + cell, "<td class=\"" + Names.of(verdict) + "\"" + cell);
    }
    return body;
  }

  private static String inline(Path svg) {
    try {
      return "data:image/svg+xml;base64,"
          + Base64.getEncoder().encodeToString(Files.readAllBytes(svg));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
