import { REPORT_NAMES, REPORT_TITLES } from "@ironmap/model/listing";
import { Tabs, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { useNavigate } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { useAddress } from "../address.ts";
import { ApplicationSelect } from "../search/ApplicationSelect.tsx";
import { AddressChoice } from "../shell/AddressChoice.tsx";
import { Empty } from "../shell/Loaded.tsx";
import { CrudMatrixView } from "./CrudMatrixView.tsx";
import { ReportList } from "./ReportList.tsx";
import "./reports.css";

const FORMS = { matrix: "Matrix", list: "List" };

export function ReportsPage(): ReactNode {
  const { report: asked = "crud", application, root, as } = useAddress();
  const navigate = useNavigate();
  const report = REPORT_NAMES.find((it) => it === asked);
  const form = as === "list" ? as : "matrix";
  useDocumentTitle(`${report ? REPORT_TITLES[report] : "Reports"} · Ironmap`);
  return (
    <>
      <div className="toolbar" style={{ border: 0 }}>
        <Title order={1} size={18} mr={6}>
          Reports
        </Title>
        <ApplicationSelect />
        {report === "crud" && <AddressChoice part="as" label="Form" choices={FORMS} value={form} />}
      </div>
      <Tabs
        value={report ?? null}
        onChange={(chosen) =>
          void navigate({
            to: "/reports",
            search: { report: chosen ?? undefined, application, root },
          })
        }
        className="column"
      >
        <Tabs.List px={6}>
          {REPORT_NAMES.map((name) => (
            <Tabs.Tab key={name} value={name}>
              {REPORT_TITLES[name]}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {report ? (
          <Tabs.Panel value={report} className="column">
            {report === "crud" && form === "matrix" ? (
              <CrudMatrixView application={application} />
            ) : (
              <ReportList report={report} application={application} />
            )}
          </Tabs.Panel>
        ) : (
          <Empty>There is no such report. Choose one above.</Empty>
        )}
      </Tabs>
    </>
  );
}
