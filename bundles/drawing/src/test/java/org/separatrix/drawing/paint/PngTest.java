package org.separatrix.drawing.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngTest {
    @Test
    void anotherDecoderReadsTheSamePixels() throws IOException {
        int[] pixels = {0xFF112233, 0x80445566, 0x00000000, 0xFFFFFFFF, 0xFF000001, 0x01FE0000};
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(Png.encode(pixels, 3, 300)));
        assertThat(image.getRGB(0, 0, 3, 2, null, 0, 3)).containsExactly(pixels);
    }
}
