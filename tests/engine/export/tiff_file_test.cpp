#include "engine/export/tiff_file.h"
#include "tests/support/folder.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>
#include <tiffio.h>

using namespace pcl;
using namespace pcl::test;

class TiffFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void becomesBigTiffOnlyWhenThePagesMayNotFit() {
        const Folder folder;
        const Print print("Mono\f\033*r3U\033*v1SRed\fLarger\f");
        const std::vector<RenderOptions> options{{.dpi = 30}, {.dpi = 30}, {.dpi = 100}};
        for (const std::uint64_t limit : {100000000, 400000, 0}) {
            TiffFile file(folder.path("all.tif"), limit);
            for (int index = 0; index < 3; ++index)
                file.add({print.page(index + 1), options[index]});
            file.commit();
            const std::unique_ptr<TIFF, decltype(&TIFFClose)> tiff(TIFFOpen(folder.path("all.tif").c_str(), "r"),
                                                                   TIFFClose);
            QCOMPARE(TIFFIsBigTIFF(tiff.get()) != 0, limit < 1000000);
            QCOMPARE(TIFFNumberOfDirectories(tiff.get()), 3U);
            for (int index = 0; index < 3; ++index, TIFFReadDirectory(tiff.get())) {
                const Bitmap expected = Renderer(print.page(index + 1), options[index]).render();
                Bitmap picture(expected.width(), expected.height(), expected.depth());
                for (int y = 0; y < picture.height(); ++y)
                    TIFFReadScanline(tiff.get(), picture.row(y), y);
                QVERIFY(picture == expected);
            }
        }
    }
};

PCLSCOPE_SUITE(TiffFileTest)
#include "tiff_file_test.moc"
