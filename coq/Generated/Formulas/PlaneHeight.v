(* Generated from formulas/planeHeight.formula by `make generate`. Do not edit. *)

From Coq Require Import List ZArith.
From Plumbline Require Import Constructions.Filter.
Import ListNotations.

Definition qxMinusPx_term := Node Minus (Atom (Input 3)) (Atom (Input 0)).
Definition ryMinusPy_term := Node Minus (Atom (Input 7)) (Atom (Input 1)).
Definition t1_term := Node Times qxMinusPx_term ryMinusPy_term.
Definition qyMinusPy_term := Node Minus (Atom (Input 4)) (Atom (Input 1)).
Definition rxMinusPx_term := Node Minus (Atom (Input 6)) (Atom (Input 0)).
Definition t2_term := Node Times qyMinusPy_term rxMinusPx_term.
Definition nz_term := Node Minus t1_term t2_term.
Definition rzMinusPz_term := Node Minus (Atom (Input 8)) (Atom (Input 2)).
Definition t5_term := Node Times qyMinusPy_term rzMinusPz_term.
Definition qzMinusPz_term := Node Minus (Atom (Input 5)) (Atom (Input 2)).
Definition t6_term := Node Times qzMinusPz_term ryMinusPy_term.
Definition nx_term := Node Minus t5_term t6_term.
Definition pxMinusX_term := Node Minus (Atom (Input 0)) (Atom (Input 9)).
Definition t4_term := Node Times nx_term pxMinusX_term.
Definition t8_term := Node Times qzMinusPz_term rxMinusPx_term.
Definition t9_term := Node Times qxMinusPx_term rzMinusPz_term.
Definition ny_term := Node Minus t8_term t9_term.
Definition pyMinusY_term := Node Minus (Atom (Input 1)) (Atom (Input 10)).
Definition t7_term := Node Times ny_term pyMinusY_term.
Definition t3_term := Node Plus t4_term t7_term.

Definition divisor := nz_term.
Definition constants := Tuning 300 96.
Definition planeHeight_quotient := Quotient (Input 2) t3_term divisor.
Definition parts := [(Input 2, t3_term)].
