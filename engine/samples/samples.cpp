#include "engine/samples/samples.h"

#include "engine/samples/page_writer.h"
#include "engine/samples/raster_samples.h"
#include "engine/samples/xl_sample.h"

#include <utility>

namespace pcl {
namespace {

void defineLetterhead(PageWriter& job) {
    job.add("\033&f1y0X\033*r-3U\033*v3S").heading(150, 150, 22, "Quarterly report").rule(150, 200, 2100, 10);
    job.add("\033*v7S").text(150, 2950, 9, "The heading and this line come from an overlay macro.").add("\033&f1x4X");
}

void addTable(PageWriter& job) {
    job.text(150, 400, 12, "Pages printed by each department, in thousands.");
    job.rule(150, 480, 2100, 90, "15g2P").heading(180, 542, 11, "Department").heading(900, 542, 11, "Pages");
    int y = 660;
    int hatch = 0;
    for (const auto& [name, pages] :
         {std::pair("Accounts", 42), {"Dispatch", 87}, {"Engineering", 23}, {"Sales", 61}}) {
        job.text(180, y, 12, name).text(900, y, 12, std::to_string(pages));
        job.rule(1200, y - 50, pages * 11, 60, fmt::format("{}g3P", ++hatch + 2)).rule(150, y + 35, 2100, 2);
        y += 120;
    }
    job.text(150, 1300, 12,
             "\033&d0DUnderlined\033&d@, \033(s1Sitalic\033(s0S and \033(s3Bbold\033(s0B text, and a bar code:");
    job.at(150, 1420).add("\033(s0p10h12v0s0b4099T\033*z0v6h2q6c<PCL-2400>Z");
    job.addData("*c7g", 'W', Buffer{0, 0, 1, 0, 0, 8, 0, 8, 0x18, 0x3C, 0x7E, 0xFF, 0xFF, 0x7E, 0x3C, 0x18});
    job.add("\033*v4T").heading(150, 2200, 96, "Pattern").add("\033*v0T");
}

void addPlot(PageWriter& job) {
    job.text(150, 400, 12, "This page is drawn in HP-GL/2.").at(150, 500).add("\033*c5040x5040y0T\033%0B");
    job.add("IN;NP8;SP1;SC0,100,0,100;PW0.4;PU10,95;PD10,55,95,55;PU;");
    int pen = 1;
    for (const auto& [x, top] : {std::pair(16, 72), {36, 92}, {56, 64}, {76, 80}})
        job.add(fmt::format("SP{};PA{},55;RA{},{};SP1;EA{},{};", ++pen, x, x + 13, top, x + 13, top));
    job.add("PA30,25;SP5;WG20,0,130;SP2;FT3,1,45;WG20,130,100;SP3;FT4,1.5,0;WG20,230,130;SP1;CI20;");
    job.add("LT2,2;PU58,10;PD;BZ65,50,80,0,95,40;PU;LT;PA60,3;SI0.25,0.35;LBA Bezier curve\003\033%0A");
}

Buffer makeOfficeSample() {
    PageWriter job;
    job.openJob("Quarterly report").add("\033&l2a1S");
    defineLetterhead(job);
    addTable(job);
    addPlot(job.add("\f"));
    return job.add("\f").closeJob().bytes();
}

} // namespace

std::span<const Sample> samples() {
    static constexpr std::array<Sample, 4> all{{
        {"inkjet", "Colour inkjet page", "Four inks at two resolutions, under Configure Raster Data", makeInkjetSample},
        {"office", "Office report", "Text, rules, patterns, a macro, a bar code and HP-GL/2", makeOfficeSample},
        {"streak", "A print with a streak", "A delta row encoder with a bug to track down", makeStreakSample},
        {"pcl6", "PCL 6 report", "PCL XL: shapes, turned text, an image and a user stream", makeXlSample},
    }};
    return all;
}

} // namespace pcl
