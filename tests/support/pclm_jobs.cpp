#include "tests/support/pclm_jobs.h"

#include "tests/support/job_bytes.h"

#include <fmt/core.h>
#define ZLIB_CONST
#include <zlib.h>

namespace pcl::test {

std::string pclmJob(const std::vector<std::vector<PclmStrip>>& pages, const std::string& ticket) {
    std::string job = "%PDF-1.7\n%PCLm 1.0\n%  PCLmS-Job-Ticket\n" + ticket + "%  PCLmS-Job-Ticket-End\n";
    std::vector<std::size_t> offsets(2);
    const auto add = [&](std::size_t number, const std::string& keys, const std::string& data = "") {
        offsets.resize(std::max(offsets.size(), number));
        offsets[number - 1] = job.size();
        job += data.empty() ? fmt::format("{} 0 obj\n<< {} >>\nendobj\n", number, keys)
                            : fmt::format("{} 0 obj\n<< {} /Length {} >>\nstream\n{}\nendstream\nendobj\n", number,
                                          keys, data.size(), data);
    };
    std::string kids;
    for (const std::vector<PclmStrip>& strips : pages) {
        const std::size_t page = offsets.size() + 1;
        std::string names;
        std::string contents = "0.24 0 0 0.24 0 0 cm\n";
        for (std::size_t at = 0; at < strips.size(); ++at) {
            names += fmt::format("/Image{} {} 0 R ", at, page + 2 + 2 * at);
            contents += fmt::format("/P <</MCID 0>> BDC q {} 0 0 {} 300 {} cm /Image{} Do Q\n", strips[at].width,
                                    strips[at].height, 3000 - strips[at].top - strips[at].height, at);
        }
        kids += fmt::format("{} 0 R ", page);
        add(page, fmt::format("/Type /Page /Parent 2 0 R /Resources << /XObject << {}>> >> /MediaBox [0 0 612 792] "
                              "/Contents [{} 0 R]",
                              names, page + 1));
        add(page + 1, "", contents);
        for (const PclmStrip& strip : strips) {
            add(offsets.size() + 1,
                fmt::format("/Subtype /Image /Width {} /Height {} /BitsPerComponent 8 {}", strip.width, strip.height,
                            strip.keys),
                strip.data);
            add(offsets.size() + 1, "", "q /image Do Q");
        }
    }
    add(1, "/Type /Catalog /Pages 2 0 R");
    add(2, fmt::format("/Type /Pages /Count {} /Kids [{}]", pages.size(), kids));
    const std::size_t table = job.size();
    job += fmt::format("xref\n0 {}\n0000000000 65535 f \n", offsets.size() + 1);
    for (const std::size_t offset : offsets)
        job += fmt::format("{:010} 00000 n \n", offset);
    return job + fmt::format("trailer\n<< /Size {} /Root 1 0 R >>\nstartxref\n{}\n%%EOF\n", offsets.size() + 1, table);
}

std::string zlibbed(const std::string& data) {
    uLongf size = compressBound(data.size());
    std::string packed(size, '\0');
    compress(reinterpret_cast<Bytef*>(packed.data()), &size, reinterpret_cast<const Bytef*>(data.data()), data.size());
    return packed.substr(0, size);
}

std::vector<std::string> pclmSeeds() {
    const PclmStrip flate{"/ColorSpace /DeviceRGB /Filter /FlateDecode", zlibbed(repeated(4, hex("FF0000 0000FF")))};
    const PclmStrip runs{"/ColorSpace /DeviceGray /Filter /RunLengthDecode", hex("FC 00 02 FF 80 FF 80"), 4, 2, 2};
    const PclmStrip plain{"/ColorSpace /DeviceGray", hex("00 FF 00 FF 0A 0D 1B 40"), 4, 2, 9};
    const PclmStrip jpeg{"/ColorSpace /DeviceGray /Filter /DCTDecode", hex("FFD8 FFC0 000B 08 0002 0004 01 011100")};
    return {pclmJob({{flate}}), pclmJob({{runs, plain}, {jpeg}}, "% sides: two-sided-long-edge\n% job-name: A\n"),
            "\033%-12345X@PJL ENTER LANGUAGE=PCLM\n" + pclmJob({{plain}}) + "\033%-12345X"};
}

} // namespace pcl::test
